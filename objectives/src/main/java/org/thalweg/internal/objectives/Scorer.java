package org.thalweg.internal.objectives;

import java.util.Arrays;
import java.util.Set;

/** One objective against one record, prepared so that scoring a run is a few array loops. */
public final class Scorer {
  private final Objective objective;
  private final Pairing pairing;
  private final Transform transform;
  private final double observedMean;
  private final double[] observed;
  private final double scale;

  /**
   * Pairs a record with the simulated days.
   *
   * @param dates the {@link Dates} of the simulated days, rising
   */
  public Scorer(Objective wanted, int[] dates, Series record, Period period) {
    pairing = new Pairing(dates, record, period, wanted.step());
    objective = wanted.at(pairing.step());
    boolean takesLogsItself = wanted.metric() == Metric.FLV && wanted.transform() == Transform.LOG;
    transform = takesLogsItself ? Transform.PLAIN : wanted.transform();
    observedMean = Moments.mean(pairing.observed());
    observed = transform.apply(pairing.observed(), observedMean);
    scale = wanted.metric().scale(observed);
  }

  /** The objective as it is scored: at the record's step, if that is coarser than was asked. */
  public Objective objective() {
    return objective;
  }

  public Pairing pairing() {
    return pairing;
  }

  /**
   * Whether the record allows a score at all. A constant one has none, and anomalies have no bias.
   */
  public boolean isDefined() {
    boolean varies = Arrays.stream(observed).anyMatch(value -> value != observed[0]);
    boolean needsMean =
        transform == Transform.ANOMALY
            && !Set.of(Metric.NSE, Metric.RMSE, Metric.R).contains(objective.metric());
    return varies && !needsMean && loss(objective.metric().of(observed, observed)) < 1e-9;
  }

  /** The score of a run with a value for each simulated day. */
  public double score(double[] daily) {
    return objective.metric().of(transform.apply(pairing.means(daily), observedMean), observed);
  }

  /** How far a score is from the ideal, without a unit: 0 is perfect. */
  public double loss(double score) {
    return Math.abs(score - objective.metric().ideal()) / scale;
  }
}
