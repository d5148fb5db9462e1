package org.thalweg.internal.model.check;

import static org.thalweg.internal.formats.text.Decimals.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.internal.model.basin.Input;
import org.thalweg.internal.model.basin.InputSummary;

/** The inputs of a check as a table. */
public final class InputTable {
  private static final List<String> HEADER =
      List.of("key", "variable", "unit", "records", "min", "mean", "max", "gaps", "file");
  private static final int FIRST_NUMBER = 3;
  private static final int DIGITS = 4;

  private final List<List<String>> rows = new ArrayList<>(List.of(HEADER));

  public InputTable(List<InputSummary> inputs) {
    inputs.stream().map(InputTable::row).forEach(rows::add);
  }

  private static List<String> row(InputSummary input) {
    Input first = input.sources().get(0);
    int others = input.sources().size() - 1;
    return List.of(
        input.key(),
        first.variable(),
        input.unit(),
        Integer.toString(input.records()),
        number(input.range().min()),
        number(input.range().mean()),
        number(input.range().max()),
        Long.toString(input.gaps()),
        first.file() + (others > 0 ? " and " + others + " more" : ""));
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : brief(value, DIGITS);
  }

  /** The header and a row for each input, such as for a CSV file. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /** In aligned columns. */
  public String text() {
    int last = HEADER.size() - 1;
    int[] widths = new int[last];
    rows.forEach(
        row -> Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < last; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        text.append(column < FIRST_NUMBER ? row.get(column) + padding : padding + row.get(column))
            .append("  ");
      }
      text.append(row.get(last)).append(System.lineSeparator());
    }
    return text.toString();
  }
}
