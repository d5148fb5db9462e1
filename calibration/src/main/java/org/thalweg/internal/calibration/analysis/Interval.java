package org.thalweg.internal.calibration.analysis;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** An estimate between two bounds. */
public record Interval(double low, double estimate, double high) {
  private static final double CONFIDENCE = 0.95;
  private static final int RESAMPLES = 500;

  /** The median of a sample and the central share of it, leaving out NaN. */
  public static Interval central(double[] sample, double share) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(Arrays.stream(sample).filter(value -> !Double.isNaN(value)).toArray());
    return new Interval(
        percentile.evaluate(50 * (1 - share)),
        percentile.evaluate(50),
        percentile.evaluate(50 * (1 + share)));
  }

  /**
   * A statistic with its 95% confidence interval, by the percentile bootstrap.
   *
   * @param statistic computes it from the numbers of some of the sample's members
   */
  public static Interval bootstrap(int size, ToDoubleFunction<int[]> statistic, Random random) {
    double[] replicates = new double[RESAMPLES];
    int[] drawn = new int[size];
    for (int replicate = 0; replicate < RESAMPLES; replicate++) {
      Arrays.setAll(drawn, i -> random.nextInt(size));
      replicates[replicate] = statistic.applyAsDouble(drawn);
    }
    Interval spread = central(replicates, CONFIDENCE);
    double estimate = statistic.applyAsDouble(IntStream.range(0, size).toArray());
    return new Interval(spread.low, estimate, spread.high);
  }

  public boolean contains(double value) {
    return value >= low && value <= high;
  }
}
