package org.thalweg.internal.objectives;

import java.util.Arrays;

/** Scores that compare flow-duration curves and ranks. */
final class FlowDuration {
  private static final double HIGH_SHARE = 0.02;
  private static final double LOW_SHARE = 0.3;

  /** Stands in for no flow under a logarithm. */
  private static final double TRICKLE = 1e-6;

  private FlowDuration() {}

  /** The non-parametric KGE of Pool, Vis and Seibert (2018). */
  static double nonParametricKge(double[] simulated, double[] observed) {
    double[] s = sorted(simulated);
    double[] o = sorted(observed);
    double meanSimulated = Moments.mean(simulated);
    double meanObserved = Moments.mean(observed);
    double apart = 0;
    for (int i = 0; i < o.length; i++) {
      apart += Math.abs(s[i] / meanSimulated - o[i] / meanObserved) / o.length;
    }
    double spearman = new Moments(ranks(simulated, s), ranks(observed, o)).correlation();
    return Moments.efficiency(spearman, meanSimulated / meanObserved, 1 - apart / 2);
  }

  /** %BiasFHV of Yilmaz, Gupta and Wagener (2008): the volume of the highest 2 % of flows. */
  static double highFlowBias(double[] simulated, double[] observed) {
    int from = Math.max(0, observed.length - count(HIGH_SHARE, observed.length, 1));
    return new Moments(
            Arrays.copyOfRange(sorted(simulated), from, observed.length),
            Arrays.copyOfRange(sorted(observed), from, observed.length))
        .percentBias();
  }

  /** %BiasFLV of the same paper: the log volume of the lowest 30 % above the lowest flow. */
  static double lowFlowBias(double[] simulated, double[] observed) {
    return -100 * (lowFlowVolume(simulated) / lowFlowVolume(observed) - 1);
  }

  private static double lowFlowVolume(double[] flows) {
    double[] sorted = sorted(flows);
    int count = Math.min(flows.length, count(LOW_SHARE, flows.length, 2));
    double volume = 0;
    for (int i = 0; i < count; i++) {
      volume += StrictMath.log(Math.max(sorted[i], TRICKLE) / Math.max(sorted[0], TRICKLE));
    }
    return volume;
  }

  private static int count(double share, int length, int least) {
    return Math.max(least, (int) Math.rint(share * length));
  }

  /** Equal values share the mean of their ranks. */
  private static double[] ranks(double[] values, double[] sorted) {
    double[] rankAt = new double[sorted.length];
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] != sorted[start]) {
        Arrays.fill(rankAt, start, end, (start + end + 1) / 2.0);
        start = end;
      }
    }
    return Arrays.stream(values).map(value -> rankAt[Arrays.binarySearch(sorted, value)]).toArray();
  }

  private static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
