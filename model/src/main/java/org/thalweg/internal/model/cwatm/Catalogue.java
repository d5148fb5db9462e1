package org.thalweg.internal.model.cwatm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.thalweg.internal.model.Variable;
import org.thalweg.internal.model.WaterBudget;
import org.thalweg.internal.model.basin.Forcing;

/** CWatM's variables and water balance, from the tables beside this class. */
final class Catalogue {
  static final List<Variable> VARIABLES =
      Stream.concat(
              rows("variables.txt").map(row -> new Variable(row.get(0), row.get(1), row.get(2))),
              Forcing.allTerms().stream())
          .toList();

  static final WaterBudget BALANCE =
      new WaterBudget(
          rows("stores.txt").map(Catalogue::store).toList(),
          rows("balance.txt").map(Catalogue::flow).toList());

  private Catalogue() {}

  private static WaterBudget.Store store(List<String> row) {
    String variables = row.get(1);
    return new WaterBudget.Store(
        row.get(0), variables.isEmpty() ? List.of() : List.of(variables.split(" ")));
  }

  private static WaterBudget.Flow flow(List<String> row) {
    WaterBudget.Kind kind =
        row.get(4).isEmpty() ? WaterBudget.Kind.ORDINARY : WaterBudget.Kind.valueOf(row.get(4));
    return new WaterBudget.Flow(row.get(0), row.get(1), row.get(2), row.get(3), kind);
  }

  private static Stream<List<String>> rows(String table) {
    try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream(table))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
