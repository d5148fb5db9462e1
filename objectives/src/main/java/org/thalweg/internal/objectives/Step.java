package org.thalweg.internal.objectives;

import java.time.Month;
import java.util.Locale;

/** The span of time that one value is the mean of. */
public enum Step {
  DAILY(1),
  MONTHLY(20),
  YEARLY(300);

  private final int requiredDays;

  Step(int requiredDays) {
    this.requiredDays = requiredDays;
  }

  /** The first day of the day, month or year that a date lies in. */
  public int start(int date) {
    return switch (this) {
      case DAILY -> date;
      case MONTHLY -> Dates.of(Dates.year(date), Dates.month(date), 1);
      case YEARLY -> Dates.of(Dates.year(date), 1, 1);
    };
  }

  public Step orCoarser(Step other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /**
   * Its last day, in a calendar whose months have at most so many days. A leap day is not needed.
   */
  int end(int date, int longestMonth) {
    int month = this == YEARLY ? 12 : Dates.month(date);
    return this == DAILY
        ? date
        : Dates.of(Dates.year(date), month, Math.min(longestMonth, Month.of(month).minLength()));
  }

  /** The fewest days with values that make a mean of such a span. */
  int requiredDays() {
    return requiredDays;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
