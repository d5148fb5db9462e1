package org.thalweg.internal.calibration.goal;

import java.util.Arrays;
import java.util.List;
import org.thalweg.internal.calibration.goal.RecordFit.Signal;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.formats.time.Timeline;
import org.thalweg.internal.model.Observable;
import org.thalweg.internal.objectives.Objective;

/**
 * A record of something other than discharge, such as snow, evaporation or storage.
 *
 * @param parts the model's variables whose sum it observes
 * @param factor turns the model's unit into the record's, such as 1000 for m into mm
 */
public record OtherSeries(
    String name, List<Observable> parts, double factor, Observations observed) {
  /** How well a run fits the record. A record that cannot be scored is bad input. */
  public Criterion criterion(Objective objective, Timeline timeline, Warnings warnings) {
    Signal signal = new Signal(name + ":", name, parts, this::simulated);
    return RecordFit.checked(signal, objective, observed, Days.dates(timeline), warnings);
  }

  private double[] simulated(Run run) {
    double[] sum = new double[run.series(parts.get(0)).length];
    for (Observable part : parts) {
      double[] series = run.series(part);
      Arrays.setAll(sum, day -> sum[day] + factor * series[day]);
    }
    return sum;
  }
}
