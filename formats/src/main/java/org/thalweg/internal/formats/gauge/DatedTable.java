package org.thalweg.internal.formats.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.formats.table.Numerals;
import org.thalweg.internal.formats.table.Row;
import org.thalweg.internal.formats.table.Sheet;

/** A sheet told apart into the text at its top and its body, in which every row has a date. */
final class DatedTable {
  /** A row of the body. */
  record Line(Row row, SpeltDate date) {}

  /** So many dated rows among the notes at the top, such as a gauge's history, are no data. */
  private static final int MOST_DATED_NOTES = 20;

  private final Sheet sheet;
  private final DateCells dateCells;
  private final List<Optional<SpeltDate>> dates;
  private final int bodyStart;
  private final List<Line> body = new ArrayList<>();

  DatedTable(Sheet sheet, Warnings warnings) {
    this.sheet = sheet;
    dateCells =
        DateCells.find(sheet.rows())
            .filter(cells -> cells.date().size() == 1 || !isSpread(sheet))
            .orElseThrow(() -> undated(sheet));
    dates =
        sheet.rows().stream()
            .map(row -> row.comment() ? Optional.<SpeltDate>empty() : dateCells.parse(row))
            .toList();
    bodyStart = findBodyStart();
    int bodyEnd = dates.size();
    while (dates.get(bodyEnd - 1).isEmpty()) {
      bodyEnd--;
    }
    for (int i = bodyStart; i < dates.size(); i++) {
      Row row = sheet.rows().get(i);
      if (dates.get(i).isPresent()) {
        body.add(new Line(row, dates.get(i).get()));
      } else if (i >= bodyEnd) {
        mentionIfMisdated(row, warnings);
      } else if (!row.comment()
          && hasValue(row)
          && !top().stream().map(Row::cells).toList().contains(row.cells())) {
        throw new InputException(
            sheet.place(row),
            "\"" + dateCells.text(row) + "\" is not a date like those of the other rows",
            "Correct the date, or put # before the line.");
      }
    }
    if (bodyStart > 0) {
      mentionIfMisdated(sheet.rows().get(bodyStart - 1), warnings);
    }
  }

  private void mentionIfMisdated(Row row, Warnings warnings) {
    if (!row.comment() && hasValue(row) && dateCells.text(row).matches("\\d.*\\d.*")) {
      warnings.warn(
          sheet.place(row) + " is left out, as \"" + dateCells.text(row) + "\" is not a date.");
    }
  }

  Sheet sheet() {
    return sheet;
  }

  DateCells dateCells() {
    return dateCells;
  }

  List<Line> body() {
    return body;
  }

  /** The rows above the body: titles, comments and any header. */
  List<Row> top() {
    return sheet.rows().subList(0, bodyStart);
  }

  private boolean hasValue(Row row) {
    return IntStream.range(0, row.width())
        .anyMatch(column -> !dateCells.covers(column) && Numerals.isNumeral(row.cell(column)));
  }

  /** Skips short runs of dated rows that more notes follow, or that hold no value. */
  private int findBodyStart() {
    int start = next(0, true);
    while (true) {
      int end = next(start, false);
      int following = next(end, true);
      if (following == dates.size() || end - start > MOST_DATED_NOTES) {
        return start;
      }
      List<Row> notes =
          sheet.rows().subList(end, following).stream().filter(row -> !row.comment()).toList();
      boolean labelled = notes.stream().anyMatch(row -> row.text().matches("\\D+:.*"));
      boolean empty = sheet.rows().subList(start, end).stream().noneMatch(this::hasValue);
      if (notes.isEmpty() || !(empty || (labelled && notes.size() > 1))) {
        return start;
      }
      start = following;
    }
  }

  private int next(int from, boolean dated) {
    int index = from;
    while (index < dates.size() && dates.get(index).isPresent() != dated) {
      index++;
    }
    return index;
  }

  private static InputException undated(Sheet sheet) {
    String place = sheet.file().toString();
    if (isSpread(sheet)) {
      return new InputException(
          place,
          "the table has a column for each year or month, and no column of dates",
          "Rearrange it so that each row has one date and its value.");
    }
    Row last = sheet.rows().get(Math.max(0, sheet.rows().size() - 2));
    String example = last.text().substring(0, Math.min(60, last.text().length()));
    return new InputException(
        place,
        "no rows with a date and a value were found (line "
            + last.line()
            + " is \""
            + example
            + "\")",
        "Write dates such as 2001-12-31; in a spreadsheet, format day numbers as dates first.");
  }

  private static boolean isSpread(Sheet sheet) {
    return sheet.rows().stream()
        .limit(MOST_DATED_NOTES)
        .anyMatch(DatedTable::spreadsTimeOverColumns);
  }

  private static boolean spreadsTimeOverColumns(Row row) {
    long periods =
        row.cells().stream()
            .filter(
                cell ->
                    cell.matches("(19|20)\\d\\d")
                        || SpeltDate.month(cell.toLowerCase(Locale.ROOT)) > 0)
            .count();
    return periods >= 4 && 2 * periods > row.width();
  }
}
