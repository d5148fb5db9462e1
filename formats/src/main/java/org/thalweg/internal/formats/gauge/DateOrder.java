package org.thalweg.internal.formats.gauge;

import org.thalweg.internal.formats.time.Day;

/** The order of day, month and year in a date that is all digits. */
enum DateOrder {
  DMY,
  MDY,
  YMD;

  private static final int LAST_SHORT_YEAR = 2039;

  Day day(int first, int second, int third) {
    return switch (this) {
      case DMY -> new Day(fullYear(third), second, first);
      case MDY -> new Day(fullYear(third), first, second);
      case YMD -> new Day(fullYear(first), second, third);
    };
  }

  /** An observation with a year of two digits is from 1940 to 2039. */
  static int fullYear(int year) {
    return year >= 100 ? year : LAST_SHORT_YEAR - Math.floorMod(LAST_SHORT_YEAR - year, 100);
  }
}
