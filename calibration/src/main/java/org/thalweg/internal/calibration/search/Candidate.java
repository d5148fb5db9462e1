package org.thalweg.internal.calibration.search;

import java.util.Arrays;
import java.util.Comparator;

/** A point of the unit cube with its losses, of which 0 is ideal. */
public final class Candidate {
  public static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::distance);

  /** Stands in for NaN. It is finite, as searches subtract losses. */
  private static final double WORST = 1e30;

  private final double[] point;
  private final double[] losses;
  private final double distance;
  private final boolean failed;

  /** A candidate with any loss that is NaN ranks last in all of them. */
  public Candidate(double[] point, double[] losses) {
    this.point = point.clone();
    this.losses = losses.clone();
    failed = !Arrays.stream(losses).allMatch(loss -> loss < WORST);
    if (failed) {
      Arrays.fill(this.losses, WORST);
    }
    double squares = 0;
    for (double loss : this.losses) {
      squares += loss * loss;
    }
    distance = Math.sqrt(squares);
  }

  /** A candidate without a result. */
  public static Candidate unscored(double[] point, int losses) {
    double[] unknown = new double[losses];
    Arrays.fill(unknown, Double.NaN);
    return new Candidate(point, unknown);
  }

  public double[] point() {
    return point.clone();
  }

  public double[] losses() {
    return losses.clone();
  }

  /** The Euclidean distance from the ideal. The least one marks the best compromise. */
  public double distance() {
    return distance;
  }

  public boolean failed() {
    return failed;
  }
}
