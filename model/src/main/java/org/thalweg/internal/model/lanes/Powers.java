package org.thalweg.internal.model.lanes;

import static org.thalweg.internal.model.lanes.Lanes.bits;
import static org.thalweg.internal.model.lanes.Lanes.fma;
import static org.thalweg.internal.model.lanes.Lanes.fromBits;
import static org.thalweg.internal.model.lanes.Lanes.max;
import static org.thalweg.internal.model.lanes.Lanes.min;

/** The exponential, the logarithm and the power for kernels of doubles, good to about 10⁻¹⁴. */
public final class Powers {
  private static final double LN_2 = 0.6931471805599453;
  private static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
  private static final int MANTISSA_BITS = 52;

  /** Added to a double, this leaves its nearest integer in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = 0x4338000000000000L;
  private static final double LARGEST_ARGUMENT = 300;
  private static final int EXP_TERMS = 11;
  private static final int LOG_TERMS = 9;

  private Powers() {}

  /** e^x, by Taylor's series. Arguments beyond ±300 count as ±300. */
  @Formula
  public static double exp(double x) {
    double bounded = min(max(x, -LARGEST_ARGUMENT), LARGEST_ARGUMENT);
    double rounded = fma(bounded, 1 / LN_2, ROUNDER);
    double rest = fma(rounded - ROUNDER, -LN_2, bounded);
    double coefficient = 1.0 / 39_916_800;
    double sum = coefficient;
    for (int k = 0; k < EXP_TERMS; k++) {
      coefficient *= EXP_TERMS - k;
      sum = fma(sum, rest, coefficient);
    }
    return fromBits(bits(sum) + (bits(rounded) << MANTISSA_BITS));
  }

  /** ln x for x > 0, by the series of the inverse hyperbolic tangent. */
  @Formula
  public static double log(double x) {
    long exponent = (bits(x) - ROOT_HALF_BITS) >> MANTISSA_BITS;
    double mantissa = fromBits(bits(x) - (exponent << MANTISSA_BITS));
    double s = (mantissa - 1) / (mantissa + 1);
    double sum = 2.0 / (2 * LOG_TERMS - 1);
    for (int k = 1; k < LOG_TERMS; k++) {
      sum = fma(sum, s * s, 2.0 / (2 * (LOG_TERMS - k) - 1));
    }
    return fma(fromBits(exponent + ROUNDER_BITS) - ROUNDER, LN_2, s * sum);
  }

  /** x^y for y > 0, with 0 for x ≤ 0. */
  @Formula
  public static double pow(double x, double y) {
    return x > 0 ? exp(y * log(x)) : 0;
  }
}
