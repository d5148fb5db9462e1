package org.thalweg.internal.objectives;

/**
 * Dates as numbers such as 20010228. They sort as dates do, and hold the 30 February of a model
 * with a 360-day calendar.
 */
public final class Dates {
  private Dates() {}

  public static int of(int year, int month, int day) {
    return year * 10_000 + month * 100 + day;
  }

  public static int year(int date) {
    return date / 10_000;
  }

  public static int month(int date) {
    return date / 100 % 100;
  }

  public static int day(int date) {
    return date % 100;
  }

  /** The ISO form, such as 2001-02-28. */
  public static String iso(int date) {
    String digits = Integer.toString(100_000_000 + date);
    return digits.substring(1, 5) + '-' + digits.substring(5, 7) + '-' + digits.substring(7);
  }
}
