package org.thalweg.internal.formats.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.internal.formats.InputException;

/**
 * A table that arrives line by line: a header, then rows. No later line can be consulted, so cells
 * are parted by commas and numbers have decimal points.
 */
public final class TableStream {
  private final Path name;
  private final BufferedReader reader;
  private final List<String> header;
  private int line;

  /** Waits for the header. The name is for messages. */
  public TableStream(Path name, BufferedReader reader) {
    this.name = name;
    this.reader = reader;
    List<Row> first = read(1);
    if (first.isEmpty()) {
      throw new InputException(name.toString(), "it is empty", "Send a header, and then rows.");
    }
    header = first.get(0).cells();
  }

  /** The table without any row. */
  public Table head() {
    return table(List.of());
  }

  /** Waits for a row, and takes those with it that have arrived, up to a limit. None at the end. */
  public List<Row> read(int most) {
    List<Row> rows = new ArrayList<>();
    try {
      while (rows.isEmpty() || (rows.size() < most && reader.ready())) {
        String text = reader.readLine();
        if (text == null) {
          break;
        }
        List<String> cells =
            Separator.COMMA.split(text).orElseGet(() -> Separator.COMMA.splitPlainly(text));
        Row row = new Row(++line, cells, false);
        if (row.width() > 0) {
          rows.add(row);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name, e);
    }
    return rows;
  }

  /** Some of the rows under the header. */
  public Table table(List<Row> rows) {
    return new Table(new Sheet(name, rows, Separator.COMMA), header, rows);
  }
}
