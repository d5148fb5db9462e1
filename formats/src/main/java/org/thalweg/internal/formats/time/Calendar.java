package org.thalweg.internal.formats.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** The calendars of the CF conventions that CWatM runs on. */
public enum Calendar {
  STANDARD("standard"),
  NO_LEAP("365_day"),
  DAYS_360("360_day");

  private final String cfName;

  Calendar(String cfName) {
    this.cfName = cfName;
  }

  public String cfName() {
    return cfName;
  }

  public int daysInMonth(int year, int month) {
    return this == DAYS_360 ? 30 : Month.of(month).length(this == STANDARD && Year.isLeap(year));
  }

  public int daysInYear(int year) {
    return dayOfYear(new Day(year, 12, daysInMonth(year, 12)));
  }

  public boolean contains(Day day) {
    return day.month() >= 1
        && day.month() <= 12
        && day.day() >= 1
        && day.day() <= daysInMonth(day.year(), day.month());
  }

  /** 1 on 1 January. */
  public int dayOfYear(Day day) {
    int days = day.day();
    for (int month = 1; month < day.month(); month++) {
      days += daysInMonth(day.year(), month);
    }
    return days;
  }

  /** Days since 1 January 1970 in this calendar. */
  public long epochDay(Day day) {
    if (this == STANDARD) {
      return LocalDate.of(day.year(), day.month(), day.day()).toEpochDay();
    }
    return (day.year() - 1970L) * daysInYear(1970) + dayOfYear(day) - 1;
  }

  /** The inverse of {@link #epochDay}. */
  public Day day(long epochDay) {
    if (this == STANDARD) {
      return Day.of(LocalDate.ofEpochDay(epochDay));
    }
    int year = Math.toIntExact(1970 + Math.floorDiv(epochDay, daysInYear(1970)));
    int rest = Math.floorMod(epochDay, daysInYear(1970));
    int month = 1;
    while (rest >= daysInMonth(year, month)) {
      rest -= daysInMonth(year, month);
      month++;
    }
    return new Day(year, month, rest + 1);
  }
}
