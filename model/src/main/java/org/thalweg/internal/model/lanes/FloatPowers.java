package org.thalweg.internal.model.lanes;

import static org.thalweg.internal.model.lanes.Lanes.atMost;
import static org.thalweg.internal.model.lanes.Lanes.bits;
import static org.thalweg.internal.model.lanes.Lanes.fma;
import static org.thalweg.internal.model.lanes.Lanes.fromBits;

/**
 * Logarithms and powers in floats, good to about 10⁻⁶. The polynomials are minimax fits of the
 * relative error. Unlike {@code Math.pow}, they round alike in every lane and on every processor.
 */
public final class FloatPowers {
  private static final int ROOT_HALF_BITS = 0x3f3504f3;
  private static final int ONE_BITS = 0x3f800000;
  private static final int EXPONENT_FIELD = 0xff800000;
  private static final int MANTISSA_BITS = 23;

  /** Added to a float, this leaves its nearest integer in the low bits. */
  private static final float ROUNDER = 0x1.8p23f;

  /** Halvings beyond this change nothing that matters, and would lead to slow subnormal numbers. */
  private static final float MOST_HALVINGS = 60;

  /** Subtracted, this turns 0 negative and changes no other result. */
  private static final float TINY = 1e-18f;

  private FloatPowers() {}

  /** log₂ x for x ≥ 0, with -127 for 0. */
  @Formula
  public static float log2(float x) {
    int exponent = (bits(x) - ROOT_HALF_BITS) & EXPONENT_FIELD;
    return logOfScaled(exponent, fromBits(bits(x) - exponent) - 1);
  }

  /** log₂(1 - x) for x in [0, 1], which keeps its relative accuracy for small x. */
  @Formula
  public static float log2OfRest(float x) {
    int exponent = (bits(1 - x) - ROOT_HALF_BITS) & EXPONENT_FIELD;
    float scale = fromBits(ONE_BITS - exponent);
    return logOfScaled(exponent, fma(-x, scale, scale - 1));
  }

  /** 2^x for |x| below 126. */
  @Formula
  public static float exp2(float x) {
    float rounded = x + ROUNDER;
    float rest = x - (rounded - ROUNDER);
    return fromBits(bits(fma(rest, exp2Slope(rest), 1)) + (bits(rounded) << MANTISSA_BITS));
  }

  /** 1 - 2^x for x ≤ 0, which keeps its relative accuracy near x = 0. */
  @Formula
  public static float restOfExp2(float x) {
    float bounded = notBelowMostHalvings(x);
    float rounded = bounded + ROUNDER;
    float minusRest = (rounded - ROUNDER) - bounded;
    float scale = fromBits((bits(rounded) << MANTISSA_BITS) + ONE_BITS);
    return fma(scale * minusRest, exp2Slope(-minusRest), 1 - scale);
  }

  /** x^y for x in [0, 1] and y ≥ 0. */
  @Formula
  public static float powerOfShare(float x, float y) {
    return x > 0 || y == 0 ? exp2(notBelowMostHalvings(y * log2(x))) : 0;
  }

  // For x ≤ 0. Between two negative numbers, atMost picks the one nearer to 0.
  @Formula
  private static float notBelowMostHalvings(float x) {
    return atMost(x - TINY, -MOST_HALVINGS);
  }

  /** The logarithm of 2^e·(1 + f), for 1 + f between √½ and √2 and e in its place in a float. */
  @Formula
  private static float logOfScaled(int exponent, float f) {
    float square = f * f;
    float low = fma(fma(-0.35937166f, f, 0.48062676f), square, fma(-0.7213636f, f, 1.4426965f));
    float high = fma(0.17162436f, square, fma(-0.26932013f, f, 0.29569954f));
    return fma(fma(high, square * square, low), f, (float) (exponent >> MANTISSA_BITS));
  }

  /** (2^r - 1)/r for |r| ≤ ½. */
  @Formula
  private static float exp2Slope(float r) {
    float square = r * r;
    float high = fma(0.0013333538f, square, fma(0.009666245f, r, 0.055505004f));
    return fma(high, square, fma(0.24022351f, r, 0.6931471f));
  }
}
