package org.thalweg.internal.objectives;

import java.util.Locale;

/** The span of time that one value is the mean of. */
public enum Step {
  DAILY(1, 1),
  MONTHLY(28, 20),
  YEARLY(360, 300);

  private final int shortestDays;
  private final int requiredDays;

  Step(int shortestDays, int requiredDays) {
    this.shortestDays = shortestDays;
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

  /** The fewest days that such a span has in any calendar. */
  int shortestDays() {
    return shortestDays;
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
