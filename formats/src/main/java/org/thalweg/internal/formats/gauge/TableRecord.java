package org.thalweg.internal.formats.gauge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.formats.gauge.DatedTable.Line;
import org.thalweg.internal.formats.gauge.RawRecord.Sample;
import org.thalweg.internal.formats.table.Numerals;
import org.thalweg.internal.formats.table.Row;
import org.thalweg.internal.formats.table.Sheet;

/** Takes one series out of a text file or workbook. */
final class TableRecord {
  private final Reading reading;
  private final DatedTable table;
  private final Header header;
  private final int column;

  TableRecord(Path file, Reading reading, Warnings warnings) {
    this.reading = reading;
    Sheet sheet =
        Tss.isOne(file)
            ? new Tss(file, reading).asSheet()
            : Sheet.read(file, reading.encoding(), DateCells::isDated);
    table = new DatedTable(sheet, warnings);
    header = new Header(table);
    column = new ValueColumn(table, header, reading).choose();
  }

  RawRecord read() {
    DateOrder order = new DateDoubt(table, header, reading).settle();
    Numerals numerals = reading.numerals().orElseGet(this::numerals);
    List<String> codes = reading.missing();
    List<Sample> samples = new ArrayList<>();
    for (Line line : table.body()) {
      double value =
          codes.contains(line.row().cell(column)) ? Double.NaN : value(line.row(), numerals);
      samples.add(
          new Sample(line.date().day(order), line.date().minute(), value, line.row().line()));
    }
    String name = header.name(column);
    return new RawRecord(
        name.isEmpty() ? Integer.toString(column + 1) : name, samples, unitHints());
  }

  private Numerals numerals() {
    List<String> cells = table.body().stream().map(line -> line.row().cell(column)).toList();
    return Numerals.of(cells, table.sheet().separator()).orElseThrow(this::doubtfulMark);
  }

  private InputException doubtfulMark() {
    Row row =
        table.body().stream()
            .map(Line::row)
            .filter(r -> r.cell(column).matches(".*\\d[.,]\\d.*"))
            .findFirst()
            .orElseThrow();
    return new InputException(
        table.sheet().place(row),
        "the mark in " + row.cell(column) + " may stand for decimals or for thousands",
        "Name the decimal mark, point or comma, with "
            + reading.howToGive(Reading.Option.DECIMAL)
            + ".");
  }

  /** A cell without digits, such as NA or Ice, is a gap. */
  private double value(Row row, Numerals numerals) {
    String cell = row.cell(column);
    OptionalDouble number = numerals.parse(cell);
    if (number.isPresent() || cell.startsWith("#") || cell.chars().noneMatch(Character::isDigit)) {
      return number.orElse(Double.NaN);
    }
    if (cell.matches("-9{2,}[.,][09]*")) {
      return Double.NaN;
    }
    throw new InputException(
        table.sheet().place(row),
        "\""
            + cell
            + "\" is not a number"
            + (Numerals.isNumeral(cell) ? " with the decimal mark of the other rows" : ""),
        "Correct it or, if it marks a gap, list it with "
            + reading.howToGive(Reading.Option.MISSING)
            + ".");
  }

  /** The column's own heading, a column of units, and the text at the top. */
  private List<String> unitHints() {
    Row first = table.body().get(0).row();
    String inRows =
        IntStream.range(0, first.width())
            .filter(other -> FlowUnit.named(first.cell(other)).isPresent())
            .boxed()
            .flatMap(other -> table.body().stream().map(line -> line.row().cell(other)).distinct())
            .collect(Collectors.joining("\n"));
    String atTop =
        table.top().stream()
            .filter(row -> !header.holds(row))
            .map(Row::text)
            .collect(Collectors.joining("\n"));
    return List.of(header.about(column), inRows, atTop);
  }
}
