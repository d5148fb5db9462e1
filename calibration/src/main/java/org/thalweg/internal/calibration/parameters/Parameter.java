package org.thalweg.internal.calibration.parameters;

import java.util.OptionalDouble;

/**
 * A placeholder and its range. Equal bounds fix it.
 *
 * @param logarithmic whether it is searched evenly in its logarithm
 * @param start a first guess within the range
 */
public record Parameter(
    String name, double min, double max, boolean logarithmic, OptionalDouble start) {
  /** The share of the range within which a value counts as lying on a bound. */
  private static final double NEAR_BOUND = 0.01;

  public static Parameter linear(String name, double min, double max) {
    return new Parameter(name, min, max, false, OptionalDouble.empty());
  }

  public Parameter withStart(double value) {
    return new Parameter(name, min, max, logarithmic, OptionalDouble.of(clip(value)));
  }

  public Parameter onLogScale() {
    return new Parameter(name, min, max, true, start);
  }

  public boolean isFixed() {
    return min == max;
  }

  /** The value at a position from 0 to 1. The bounds and the start value are met exactly. */
  public double value(double position) {
    if (isFixed() || position >= 1) {
      return max;
    }
    if (start.isPresent() && position == position(start.getAsDouble())) {
      return start.getAsDouble();
    }
    return clip(
        logarithmic ? min * StrictMath.pow(max / min, position) : min + position * (max - min));
  }

  /** Where a value lies in the range, from 0 to 1. */
  public double position(double value) {
    if (isFixed()) {
      return 0.5;
    }
    return logarithmic
        ? StrictMath.log(value / min) / StrictMath.log(max / min)
        : (value - min) / (max - min);
  }

  /** The start value, or the middle of the range if there is none. */
  public double startOrMiddle() {
    return start.orElseGet(() -> value(0.5));
  }

  /** "lower" or "upper" for a value at that bound, and else nothing. */
  public String boundAt(double value) {
    double position = position(value);
    if (position <= NEAR_BOUND) {
      return "lower";
    }
    return position >= 1 - NEAR_BOUND ? "upper" : "";
  }

  private double clip(double value) {
    return Math.max(min, Math.min(max, value));
  }
}
