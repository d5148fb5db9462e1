package org.thalweg.internal.formats.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thalweg.internal.formats.table.Row;
import org.thalweg.internal.formats.table.Separator;

/** The names of a dated table's columns, and what the rows below them add, such as units. */
final class Header {
  private static final int FARTHEST_ABOVE_BODY = 5;
  private static final Pattern DATE_NAME =
      Pattern.compile("(?i).*(dat(e|um|a)|time|zeit|fecha|day|tag|jour|year|jahr|month|monat).*");

  /** Units, rules, and formats such as the USGS's 20d. */
  private static final Pattern NO_NAME =
      Pattern.compile("(?i)[-=_+]*|\\d+[sdn]|[\\[(].*[\\])]|[-ymd/.: h]{6,}");

  private final Optional<Row> row;
  private final List<String> names;
  private final List<Row> below;

  Header(DatedTable table) {
    List<Row> top = table.top();
    int at = find(table);
    row = at < 0 ? Optional.empty() : Optional.of(top.get(at));
    below = at < 0 ? List.of() : top.subList(at + 1, top.size());
    names = row.map(found -> align(found, table)).orElse(List.of());
  }

  /** The nearest row that names the date, or else the nearest that is neither units nor a note. */
  private static int find(DatedTable table) {
    List<Row> top = table.top();
    int dateColumn = table.dateCells().date().get(0);
    int nearest = -1;
    boolean blocked = false;
    for (int i = top.size() - 1; i >= Math.max(0, top.size() - FARTHEST_ABOVE_BODY); i--) {
      Row row = top.get(i);
      boolean wide = row.width() > 1 && !row.cell(0).endsWith(":");
      if (wide && DATE_NAME.matcher(row.cell(dateColumn)).matches() && !row.cell(1).contains(":")) {
        return i;
      }
      boolean names = !row.cells().stream().allMatch(Header::isNoName);
      if (wide && !blocked && !row.comment() && (names || nearest < 0)) {
        nearest = i;
      }
      blocked |= names && !row.comment();
    }
    return nearest;
  }

  private static boolean isNoName(String cell) {
    return NO_NAME.matcher(cell).matches()
        || FlowUnit.named(cell).filter(u -> cell.length() <= 6 && cell.contains("/")).isPresent();
  }

  /** Between blanks, a name can be cut in two, and one name can serve a date and its time. */
  private static List<String> align(Row row, DatedTable table) {
    List<String> names = new ArrayList<>(row.cells());
    int dateColumn = table.dateCells().date().get(0);
    int width = table.body().stream().mapToInt(line -> line.row().width()).max().orElse(0);
    if (dateColumn == 1 && names.size() == width - 1 && DATE_NAME.matcher(names.get(0)).matches()) {
      names.add(0, ""); // R gives no name to its column of row numbers.
    }
    if (table.sheet().separator() != Separator.BLANKS) {
      return names;
    }
    for (int i = names.size() - 1; i > 0 && names.size() > width; i--) {
      if (names.get(i).matches("[\\[(].*")) {
        names.set(i - 1, names.get(i - 1) + " " + names.remove(i));
      }
    }
    for (int i = 1;
        i < table.dateCells().count() && names.size() < width && dateColumn < names.size();
        i++) {
      names.add(dateColumn + 1, "");
    }
    return names.size() == width ? names : List.of();
  }

  /** Empty if there is no header, or none that can be matched with the columns. */
  List<String> names() {
    return names;
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** A column's name and what stands below it. */
  String about(int column) {
    return (name(column)
            + " "
            + below.stream()
                .filter(r -> !r.comment())
                .map(r -> r.cell(column))
                .collect(Collectors.joining(" ")))
        .strip();
  }

  /** Whether a row belongs to the header, and so speaks of single columns and not of the file. */
  boolean holds(Row other) {
    return !names.isEmpty()
        && (row.equals(Optional.of(other))
            || (below.contains(other) && !other.comment() && other.width() > 1));
  }
}
