package org.thalweg.internal.model;

import java.util.Arrays;

/** Quantiles by Weibull's plotting position. */
public final class Quantile {
  private Quantile() {}

  /** The value at rank p·(N + 1) from the least, interpolated and kept within the sample. */
  public static double of(double[] sample, double p) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    double place = Math.max(0, Math.min(sorted.length - 1, p * (sorted.length + 1) - 1));
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }
}
