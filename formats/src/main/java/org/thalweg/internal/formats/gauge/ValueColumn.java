package org.thalweg.internal.formats.gauge;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.formats.table.Numerals;
import org.thalweg.internal.formats.table.Row;
import org.thalweg.internal.formats.table.Separator;
import org.thalweg.internal.formats.table.Table;

/** Finds the column with the values: the one that the user names, or the only one that can be. */
record ValueColumn(DatedTable table, Header header, Reading reading) {

  /** Among more columns than this, a name alone does not make a column the discharge. */
  private static final int FEW = 4;

  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i).*(flag|quali|status|symbol|_cd$|code).*|qc|qf|id|no|nr|index|row|unnamed.*"
              + "|(station|site|gauge|grdc).?(id|no|nr|number|nummer)?");
  private static final Pattern DISCHARGE =
      Pattern.compile(
          "(?i)(q|qobs|qm?j|value|wert)([^a-z\\d].*)?"
              + "|.*(discharge|streamflow|(?<![a-z])flow|abfluss|durchfluss|d[ée]bit|caudal|_00060_00003).*");

  int choose() {
    requireRowsWithinHeader();
    return reading.column().map(this::named).orElseGet(this::guess);
  }

  /** Unquoted decimal commas in a file of commas cut every number in two. */
  private void requireRowsWithinHeader() {
    int named = header.names().size();
    for (DatedTable.Line line : table.body()) {
      Row row = line.row();
      if (named > 0
          && table.sheet().separator() == Separator.COMMA
          && Numerals.isNumeral(row.cell(named))) {
        throw new InputException(
            table.sheet().place(row),
            "the row has more numbers than the header has names, so a comma in a number may have"
                + " cut it in two",
            "Save the file with decimal points or with semicolons, or name every column.");
      }
    }
  }

  private int named(String name) {
    List<String> bare =
        header.names().stream().map(n -> n.replaceFirst("\\s*[\\[(].*", "")).toList();
    OptionalInt found = Table.find(header.names(), name, table.sheet().file());
    if (found.isEmpty()) {
      found = Table.find(bare, name, table.sheet().file());
    }
    int column = found.orElse(name.matches("\\d{1,3}") ? Integer.parseInt(name) - 1 : -1);
    if (column < 0
        || column >= Math.max(width(), bare.size())
        || table.dateCells().covers(column)) {
      throw open("there is no column \"" + name + "\" of values", numeric());
    }
    return column;
  }

  private int guess() {
    List<Integer> numeric = numeric();
    if (numeric.isEmpty()) {
      throw new InputException(
          table.sheet().file().toString(),
          "no column beside the dates holds numbers (line "
              + table.body().get(0).row().line()
              + " is \""
              + table.body().get(0).row().text()
              + "\")",
          "Check the file, and write values as plain numbers.");
    }
    String role = reading.isSimulated() ? "simulated" : "observed";
    List<Integer> left = narrow(numeric, column -> header.name(column).equalsIgnoreCase(role));
    left = narrow(left, column -> !isBookkeeping(column));
    left =
        narrow(
            left,
            column ->
                cells(column).stream()
                    .anyMatch(cell -> Numerals.isNumeral(cell) && !cell.startsWith("-")));
    List<Integer> withUnit =
        narrow(
            left,
            column ->
                FlowUnit.named(header.about(column)).filter(unit -> !unit.needsArea()).isPresent());
    if (withUnit.size() > 1 && left.size() <= FEW) {
      left = narrow(withUnit, column -> DISCHARGE.matcher(header.name(column)).matches());
    } else if (withUnit.size() == 1) {
      left = withUnit;
    }
    if (left.size() > 1) {
      throw open("several columns hold numbers", numeric);
    }
    return left.get(0);
  }

  /** Those that pass the test, or all if none does. */
  private static List<Integer> narrow(List<Integer> columns, Predicate<Integer> test) {
    List<Integer> passed = columns.stream().filter(test).toList();
    return passed.isEmpty() ? columns : passed;
  }

  /** Flags, row numbers, the station's number, and further parts of the date. */
  private boolean isBookkeeping(int column) {
    String name = header.name(column);
    if (BOOKKEEPING.matcher(name).matches() || DateCells.isPartName(name)) {
      return true;
    }
    if (name.isEmpty() && !header.names().isEmpty()) {
      return true;
    }
    boolean beforeDate = column < table.dateCells().date().get(0);
    return beforeDate && (name.isEmpty() || cells(column).stream().distinct().count() == 1);
  }

  private List<Integer> numeric() {
    return IntStream.range(0, width())
        .filter(column -> !table.dateCells().covers(column))
        .filter(
            column ->
                table.body().stream().anyMatch(line -> Numerals.isNumeral(line.row().cell(column))))
        .boxed()
        .toList();
  }

  private List<String> cells(int column) {
    return table.body().stream().map(line -> line.row().cell(column)).toList();
  }

  private int width() {
    return table.body().stream().mapToInt(line -> line.row().width()).max().orElse(0);
  }

  private InputException open(String cause, List<Integer> choices) {
    List<String> names =
        choices.stream()
            .map(c -> header.name(c).isEmpty() ? Integer.toString(c + 1) : header.name(c))
            .toList();
    return new InputException(table.sheet().file().toString(), cause, reading.howToChoose(names));
  }
}
