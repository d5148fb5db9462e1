package org.thalweg.internal.objectives;

import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Daily series from 1 January 2001. */
final class Samples {
  private Samples() {}

  static int[] dates(int days) {
    return IntStream.range(0, days)
        .mapToObj(LocalDate.of(2001, 1, 1)::plusDays)
        .mapToInt(day -> Dates.of(day.getYear(), day.getMonthValue(), day.getDayOfMonth()))
        .toArray();
  }

  static double[] values(int days, IntToDoubleFunction value) {
    return IntStream.range(0, days).mapToDouble(value).toArray();
  }

  static Series daily(int days, IntToDoubleFunction value) {
    return new Series(Step.DAILY, dates(days), values(days, value));
  }
}
