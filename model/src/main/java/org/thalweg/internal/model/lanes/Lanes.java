package org.thalweg.internal.model.lanes;

/**
 * The functions that kernels may use. Each is exact or correctly rounded, so that it gives the same
 * bits on every processor. The vectoriser knows those without {@link Formula} by their names.
 */
public final class Lanes {
  private Lanes() {}

  /**
   * The lesser of two numbers that are not both negative. Their bit patterns then sort as integers,
   * which takes one instruction where {@link #min} takes up to four.
   */
  public static double atMost(double x, double limit) {
    return fromBits(Math.min(bits(x), bits(limit)));
  }

  public static float atMost(float x, float limit) {
    return fromBits(Math.min(bits(x), bits(limit)));
  }

  /** The greater of two numbers that are not both negative. */
  public static double atLeast(double x, double floor) {
    return fromBits(Math.max(bits(x), bits(floor)));
  }

  public static float atLeast(float x, float floor) {
    return fromBits(Math.max(bits(x), bits(floor)));
  }

  /** The lesser of any two numbers. */
  @Formula
  public static double min(double a, double b) {
    return b < a ? b : a;
  }

  /** The greater of any two numbers. */
  @Formula
  public static double max(double a, double b) {
    return b > a ? b : a;
  }

  @Formula
  public static double positive(double x) {
    return atLeast(x, 0);
  }

  @Formula
  public static float positive(float x) {
    return atLeast(x, 0);
  }

  /** The number, held between 0 and 1. */
  @Formula
  public static double share(double x) {
    return atMost(positive(x), 1);
  }

  @Formula
  public static float share(float x) {
    return atMost(positive(x), 1);
  }

  /** The quotient, or 0 if the divisor is 0. */
  @Formula
  public static double ratio(double dividend, double divisor) {
    return divisor == 0 ? 0 : dividend / divisor;
  }

  public static double abs(double x) {
    return Math.abs(x);
  }

  public static float abs(float x) {
    return Math.abs(x);
  }

  public static double sqrt(double x) {
    return Math.sqrt(x);
  }

  public static float sqrt(float x) {
    return (float) Math.sqrt(x);
  }

  /** a·b + c, rounded once. */
  public static double fma(double a, double b, double c) {
    return Math.fma(a, b, c);
  }

  public static float fma(float a, float b, float c) {
    return Math.fma(a, b, c);
  }

  public static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }

  public static int bits(float x) {
    return Float.floatToRawIntBits(x);
  }

  public static double fromBits(long bits) {
    return Double.longBitsToDouble(bits);
  }

  public static float fromBits(int bits) {
    return Float.intBitsToFloat(bits);
  }
}
