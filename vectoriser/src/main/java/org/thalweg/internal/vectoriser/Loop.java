package org.thalweg.internal.vectoriser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.internal.vectoriser.Value.Kind;

/** The statements of one vector loop, and those that are the same for all its rounds. */
final class Loop {
  private final Precision precision;
  private final List<String> before = new ArrayList<>();
  private final List<String> body = new ArrayList<>();
  private final Map<String, String> hoisted = new HashMap<>();
  private Map<String, String> computed = new HashMap<>();
  private int names;

  Loop(Precision precision) {
    this.precision = precision;
  }

  Precision precision() {
    return precision;
  }

  List<String> before() {
    return before;
  }

  List<String> body() {
    return body;
  }

  /** Evaluates the code once, ahead of the loop, and returns the variable that holds it. */
  String hoist(String code) {
    return hoisted.computeIfAbsent(code, unseen -> declare(before, "u", unseen));
  }

  /** Evaluates code without side effects in the loop, unless that has been done already. */
  Value compute(Kind kind, String code) {
    return new Value(kind, computed.computeIfAbsent(code, unseen -> declare(body, "v", unseen)));
  }

  /** Reads memory. Two columns may be one array, so a load is never reused. */
  Value load(String code) {
    return new Value(Kind.REAL, declare(body, "v", code));
  }

  void emit(String statement) {
    body.add(statement + ";");
  }

  /** Puts what {@code statements} emits under a condition. */
  void onlyIf(String condition, Runnable statements) {
    Map<String, String> outer = computed;
    computed = new HashMap<>(outer);
    body.add("if (" + condition + ") {");
    int first = body.size();
    statements.run();
    body.subList(first, body.size()).replaceAll(line -> "  " + line);
    body.add("}");
    computed = outer;
  }

  /** The value as a vector of the given kind: a uniform value is put in every lane. */
  String lanes(Value value, Kind kind) {
    if (!value.isUniform()) {
      return value.code();
    }
    return switch (kind) {
      case BITS -> broadcast(precision.integer, value.code());
      case MASK -> hoist(real("0") + ".lt(" + real(value.code() + " ? 1 : 0") + ")");
      default -> real(value.code());
    };
  }

  // The factor converts integers, and makes javac reject a double in a kernel of floats.
  private String real(String code) {
    return broadcast(precision.real, precision.one + " * (" + code + ")");
  }

  private String broadcast(String type, String code) {
    return hoist("%sVector.broadcast(%sVector.SPECIES_PREFERRED, %s)".formatted(type, type, code));
  }

  private String declare(List<String> place, String prefix, String code) {
    String name = prefix + names++;
    place.add("var " + name + " = " + code + ";");
    return name;
  }
}
