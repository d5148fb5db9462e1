package org.thalweg.internal.formats.time;

import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Dates as settings files spell them: day first, as in 31/12/2001, 1.1.01 and 4 Mar 2002, or year
 * first.
 */
public final class DayText {
  private static final String TIME = "(?:[ T]\\d{1,2}:\\d\\d(?::\\d\\d)?Z?)?";
  private static final Pattern DAY_FIRST =
      Pattern.compile("(\\d{1,2})[-./](\\d{1,2})[-./](\\d{4}|\\d{1,2})" + TIME);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-./](\\d{1,2})[-./](\\d{1,2})" + TIME);
  private static final Pattern MONTH_NAME =
      Pattern.compile("(\\d{1,2})[-./ ]+(\\p{Alpha}{3,9})[-./ ]+(\\d{4})" + TIME);
  private static final int FIRST_SHORT_YEAR = 1969;

  private DayText() {}

  /** The day that the text spells. Whether a calendar contains it is for the caller to check. */
  public static Optional<Day> parse(String text) {
    Matcher iso = YEAR_FIRST.matcher(text);
    if (iso.matches()) {
      return Optional.of(new Day(number(iso, 1), number(iso, 2), number(iso, 3)));
    }
    Matcher named = MONTH_NAME.matcher(text);
    if (named.matches()) {
      return Stream.of(Month.values())
          .filter(month -> month.name().startsWith(named.group(2).toUpperCase(Locale.ROOT)))
          .findFirst()
          .map(month -> new Day(number(named, 3), month.getValue(), number(named, 1)));
    }
    Matcher date = DAY_FIRST.matcher(text);
    if (!date.matches()) {
      return Optional.empty();
    }
    int year = number(date, 3);
    if (date.group(3).length() <= 2) {
      year = FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }
    return Optional.of(new Day(year, number(date, 2), number(date, 1)));
  }

  /** The form that CWatM reads, such as 28/2/2001. */
  public static String dayFirst(Day day) {
    return day.day() + "/" + day.month() + "/" + day.year();
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }

  /** The same with leading zeros, as in CWatM's outputs: 09/02/2001. */
  public static String padded(Day day) {
    return (day.day() < 10 ? "0" : "")
        + day.day()
        + (day.month() < 10 ? "/0" : "/")
        + day.month()
        + "/"
        + day.year();
  }
}
