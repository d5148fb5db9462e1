package org.thalweg.internal.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.thalweg.internal.formats.text.Decimals;

/**
 * Builds the text of a CSV file. Numbers keep every digit, and NaN is an empty cell. Text that a
 * spreadsheet would compute, such as {@code =1+1}, gets a leading apostrophe, which our own readers
 * take off again.
 */
public final class CsvText {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  private final StringBuilder text = new StringBuilder();

  static boolean looksLikeFormula(String cell) {
    String plain = cell.stripLeading();
    return !plain.isEmpty()
        && "=+-@".indexOf(plain.charAt(0)) >= 0
        && Decimals.parse(plain).isEmpty();
  }

  /** Adds a row. A list or a {@code double[]} among the cells fills one cell for each element. */
  public CsvText row(Object... cells) {
    append(Arrays.asList(cells), true);
    text.append('\n');
    return this;
  }

  /** Returns whether the row is still empty. */
  private boolean append(Iterable<?> cells, boolean rowIsEmpty) {
    boolean first = rowIsEmpty;
    for (Object cell : cells) {
      if (cell instanceof double[] numbers) {
        first = append(Arrays.stream(numbers).boxed().toList(), first);
      } else if (cell instanceof Collection<?> several) {
        first = append(several, first);
      } else {
        print(spell(cell), first);
        first = false;
      }
    }
    return first;
  }

  private static @Nullable String spell(Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? number.toString() : null;
    }
    String spelt = cell.toString();
    if (spelt.isEmpty()) {
      return null;
    }
    return looksLikeFormula(spelt) ? "'" + spelt : spelt;
  }

  private void print(@Nullable String cell, boolean first) {
    try {
      FORMAT.print(cell, text, first);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
