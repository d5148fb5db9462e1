package org.thalweg.internal.model.watergap.land;

import java.util.stream.IntStream;

/** The heights of a cell's subcells of equal area, as if heights were normally distributed. */
final class Subcells {
  static final int COUNT = 100;

  private static final int SERIES_TERMS = 60;
  private static final int NEWTON_STEPS = 12;

  private Subcells() {}

  /** In standard deviations above the mean, lowest first. */
  static double[] heights() {
    return IntStream.range(0, COUNT).mapToDouble(j -> normalQuantile((j + 0.5) / COUNT)).toArray();
  }

  // Newton's method on Φ(x) = ½ + φ(x)·(x + x³/3 + x⁵/15 + …).
  private static double normalQuantile(double probability) {
    double x = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double series = 0;
      double term = x;
      for (int n = 0; n < SERIES_TERMS; n++) {
        series += term;
        term *= x * x / (2 * n + 3);
      }
      double density = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
      x -= (0.5 - probability) / density + series;
    }
    return x;
  }
}
