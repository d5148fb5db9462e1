package org.thalweg.internal.vectoriser;

import java.util.Set;
import java.util.function.Supplier;
import org.thalweg.internal.vectoriser.Value.Kind;

/** The vector form of the methods of {@code Doubles}, {@code Floats} and {@code Probe}. */
final class ColumnAccess {
  static final Set<String> READS = Set.of("get", "widened");
  static final Set<String> WRITES = Set.of("set", "add", "round", "report", "accumulate");

  private final Loop loop;

  ColumnAccess(Loop loop) {
    this.loop = loop;
  }

  Value read(String method, Value column) {
    String array = array(column);
    if (method.equals("get")) {
      return load(array);
    }
    return loop.load(
        "(DoubleVector) FloatVector.fromArray(NARROW, %s, i + Floats.LEAD).convertShape(F2D, %s, 0)"
            .formatted(array, Precision.DOUBLE.realSpecies()));
  }

  /** The value is translated on demand, so that an unused probe skips its computation too. */
  void write(String method, Value column, Supplier<Value> value) {
    String array = array(column);
    switch (method) {
      case "set" -> store(array, lanes(value));
      case "add" -> add(array, lanes(value));
      case "report" -> loop.onlyIf(array + " != null", () -> store(array, lanes(value)));
      case "accumulate" -> loop.onlyIf(array + " != null", () -> add(array, lanes(value)));
      default ->
          loop.emit(
              "((FloatVector) %s.convertShape(D2F, NARROW, 0)).intoArray(%s, i + Floats.LEAD)"
                  .formatted(lanes(value), array));
    }
  }

  private void add(String array, String vector) {
    store(array, load(array).code() + ".lanewise(ADD, " + vector + ")");
  }

  private Value load(String array) {
    Precision type = loop.precision();
    return loop.load(
        "%sVector.fromArray(%s, %s, %s)".formatted(type.real, type.realSpecies(), array, index()));
  }

  private void store(String array, String vector) {
    loop.emit(vector + ".intoArray(" + array + ", " + index() + ")");
  }

  private String index() {
    return "i + " + loop.precision().real + "s.LEAD";
  }

  private String array(Value column) {
    return loop.hoist(column.code() + ".array()");
  }

  private String lanes(Supplier<Value> value) {
    return loop.lanes(value.get(), Kind.REAL);
  }
}
