package org.thalweg.internal.formats.gauge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.formats.series.TssFile;
import org.thalweg.internal.formats.table.Row;
import org.thalweg.internal.formats.table.Separator;
import org.thalweg.internal.formats.table.Sheet;
import org.thalweg.internal.formats.time.Calendar;
import org.thalweg.internal.formats.time.Timeline;

/** Gives dates to a .tss file. CWatM counts its steps in days, also in monthly files. */
record Tss(Path file, Reading reading) {
  static boolean isOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".tss");
  }

  Sheet asSheet() {
    TssFile tss = TssFile.read(file);
    List<String> names = new ArrayList<>(List.of("date"));
    names.addAll(tss.names());
    List<Row> rows = new ArrayList<>(List.of(new Row(3, names, false)));
    for (int row = 0; row < tss.rowCount(); row++) {
      List<String> cells = new ArrayList<>(List.of(date(tss.label(row))));
      for (int column = 0; column < tss.names().size(); column++) {
        cells.add(Double.toString(tss.value(row, column)));
      }
      rows.add(new Row(tss.line(row), cells, false));
    }
    return new Sheet(file, rows, Separator.COMMA);
  }

  private String date(String label) {
    if (!label.matches("\\d{1,6}")) {
      return label;
    }
    Timeline run = new Timeline(Calendar.STANDARD, reading.start().orElseThrow(this::undated), 1);
    return run.day(Integer.parseInt(label) - 1).toString();
  }

  private InputException undated() {
    return new InputException(
        file.toString(),
        "a .tss file counts steps and has no dates",
        "Give the date of step 1, the model's StepStart, with "
            + reading.howToGive(Reading.Option.START)
            + ".");
  }
}
