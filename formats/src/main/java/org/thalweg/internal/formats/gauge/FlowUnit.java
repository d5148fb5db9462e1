package org.thalweg.internal.formats.gauge;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that discharge is published in, and how they are spelt. */
enum FlowUnit {
  M3_PER_S("m3/s", 1, Spelt.CUBIC_METRES + Spelt.PER + Spelt.SECOND + "|cumecs?|m3s|cms"),
  L_PER_S("l/s", 1e-3, Spelt.LITRES + Spelt.BY + Spelt.SECOND + "(?![ /(]*km)|l s-1(?! km)|lps"),
  FT3_PER_S("ft3/s", 0.028316846592, Spelt.CUBIC_FEET + Spelt.PER + Spelt.SECOND + "|cfs|cusecs?"),
  ML_PER_DAY("ML/day", 1e3 / 86_400, "(ml|megalit(re|er)s?)" + Spelt.PER + Spelt.DAY),
  M3_PER_H("m3/h", 1.0 / 3600, Spelt.CUBIC_METRES + Spelt.PER + "(h|hr|hour)"),
  M3_PER_DAY("m3/day", 1.0 / 86_400, Spelt.CUBIC_METRES + Spelt.PER + Spelt.DAY),
  L_PER_S_KM2("l/s/km2", 1e-3, Spelt.LITRES + "[ /(]+s(-1)?[ /*.]+km"),
  MM_PER_DAY("mm/day", 1e3 / 86_400, Spelt.MILLIMETRES + Spelt.PER + Spelt.DAY + "(?![/.-]y)"),
  MM_PER_MONTH("mm/month", 1e3 / 86_400, Spelt.MILLIMETRES + Spelt.PER + "(month|monat|mon|mo)");

  /** Parts of patterns. A raised 3 may have been garbled by a wrong encoding. */
  private static final class Spelt {
    static final String CUBED = "(3|\\^3|\\*\\*3|[^\\x00-\\x7f]{1,2}3?|\\?)";
    static final String CUBIC_METRES = "(m" + CUBED + "|cubic met(re|er)s?|cbm)";
    static final String CUBIC_FEET = "(ft" + CUBED + "|cubic f(ee|oo)t|cu\\.? ?ft)";
    static final String LITRES = "(l|lit(re|er)s?)";
    static final String MILLIMETRES = "(mm|millimet(re|er)s?)";
    static final String BY = "( ?/ ?| per |_per_|_)";
    static final String PER = "(" + BY + "|[ .*\u00B7]?)";
    static final String SECOND = "(s|se[ck]|second)";
    static final String DAY = "(d|day|tag|jour)";
  }

  /** Spellings that mean a unit when they stand alone or end a column's name, but not in prose. */
  private static final Pattern TERSE_LITRES = Pattern.compile("(.*[_ (\\[])?ls[)\\]]?");

  private final String symbol;
  private final double factor;

  @SuppressWarnings("ImmutableEnumChecker") // Patterns are immutable, but are not marked so.
  private final Pattern spelling;

  FlowUnit(String symbol, double factor, String spelling) {
    this.symbol = symbol;
    this.factor = factor;
    this.spelling = Pattern.compile("(?<![a-z])(" + spelling + ")(?![a-z])");
  }

  /** The unit that a short text, such as an option or a column's name, states. */
  static Optional<FlowUnit> named(String text) {
    List<FlowUnit> found = mentionedIn(text);
    if (found.isEmpty() && TERSE_LITRES.matcher(text.toLowerCase(Locale.ROOT)).matches()) {
      return Optional.of(L_PER_S);
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  static List<FlowUnit> mentionedIn(String text) {
    String plain =
        text.toLowerCase(Locale.ROOT).replace('\u00B3', '3').replace("\u207B\u00B9", "-1");
    return Arrays.stream(values()).filter(unit -> unit.spelling.matcher(plain).find()).toList();
  }

  boolean needsArea() {
    return this == L_PER_S_KM2 || this == MM_PER_DAY || this == MM_PER_MONTH;
  }

  /** A value in m³/s, for a catchment and a month of the given sizes. */
  double convert(double value, double areaKm2, int daysInMonth) {
    return value * factor * (needsArea() ? areaKm2 : 1) / (this == MM_PER_MONTH ? daysInMonth : 1);
  }

  @Override
  public String toString() {
    return symbol;
  }
}
