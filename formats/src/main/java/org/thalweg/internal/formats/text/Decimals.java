package org.thalweg.internal.formats.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Plain decimal numbers, without Java's own forms such as {@code 1d} and {@code 0x1p3}. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Decimals() {}

  /** The finite number that the text spells, if it does. */
  public static OptionalDouble parse(String text) {
    String plain = text.replace('\u2212', '-');
    if (!NUMBER.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A number for a message, to seven significant digits. */
  public static String brief(double value) {
    return brief(value, 7);
  }

  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e8 && rounded.scale() < digits + 4
        ? rounded.toPlainString()
        : Double.toString(rounded.doubleValue()).replace('E', 'e');
  }
}
