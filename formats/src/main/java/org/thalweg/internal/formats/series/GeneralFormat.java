package org.thalweg.internal.formats.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** C's {@code %g}, which unlike Java's drops trailing zeros. */
final class GeneralFormat {
  private final int width;
  private final MathContext digits;

  GeneralFormat(int width, int significantDigits) {
    this.width = width;
    this.digits = new MathContext(significantDigits, RoundingMode.HALF_EVEN);
  }

  String format(double value) {
    String text = unpadded(value);
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  private String unpadded(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value, digits).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < digits.getPrecision()) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
