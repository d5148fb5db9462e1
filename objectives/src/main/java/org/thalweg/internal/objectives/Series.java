package org.thalweg.internal.objectives;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Dated means of a day, month or year each, in order of time. Gaps are simply absent. */
public final class Series {
  private final Step step;
  private final int[] dates;
  private final double[] values;

  /**
   * Makes a series of the values that are finite.
   *
   * @param dates as {@link Dates}, rising, and at most one in each step
   */
  public Series(Step step, int[] dates, double[] values) {
    int[] kept = IntStream.range(0, dates.length).filter(i -> Double.isFinite(values[i])).toArray();
    this.step = step;
    this.dates = Arrays.stream(kept).map(i -> step.start(dates[i])).toArray();
    this.values = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    for (int i = 1; i < kept.length; i++) {
      if (this.dates[i] <= this.dates[i - 1]) {
        throw new IllegalArgumentException("Dates do not rise at " + Dates.iso(this.dates[i]));
      }
    }
  }

  public Step step() {
    return step;
  }

  public int size() {
    return dates.length;
  }

  /** The first day of the step that a value belongs to. */
  public int date(int index) {
    return dates[index];
  }

  public double value(int index) {
    return values[index];
  }

  public int[] dates() {
    return dates.clone();
  }

  public double[] values() {
    return values.clone();
  }

  /** The value of the day, month or year that a date lies in, or NaN. */
  public double at(int date) {
    int index = Arrays.binarySearch(dates, step.start(date));
    return index < 0 ? Double.NaN : values[index];
  }

  /** From the first date to the last, of a series that is not empty. */
  public Period period() {
    return new Period(dates[0], dates[dates.length - 1]);
  }

  /** This series with the mean of a month or year repeated on each of its days. */
  public Series daily() {
    if (step == Step.DAILY) {
      return this;
    }
    int[] days = Arrays.stream(dates).flatMap(this::daysFrom).toArray();
    return new Series(Step.DAILY, days, Arrays.stream(days).mapToDouble(this::at).toArray());
  }

  private IntStream daysFrom(int start) {
    LocalDate first = LocalDate.of(Dates.year(start), Dates.month(start), 1);
    return first
        .datesUntil(step == Step.MONTHLY ? first.plusMonths(1) : first.plusYears(1))
        .mapToInt(day -> Dates.of(day.getYear(), day.getMonthValue(), day.getDayOfMonth()));
  }
}
