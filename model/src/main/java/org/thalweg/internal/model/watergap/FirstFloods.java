package org.thalweg.internal.model.watergap;

import java.util.List;
import org.thalweg.internal.formats.time.Timeline;
import org.thalweg.internal.model.Quantile;
import org.thalweg.internal.model.Sink;
import org.thalweg.internal.model.Workers;
import org.thalweg.internal.model.basin.Basin;
import org.thalweg.internal.model.engine.Quantity;
import org.thalweg.internal.model.watergap.input.Sources;

/** The greatest daily flow of each year and cell, from which the bankfull flow is estimated. */
final class FirstFloods implements Sink {
  /** The flood of 1.5 years is not reached in one year out of three. */
  private static final double NOT_REACHED = 1.0 / 3;

  private final Timeline run;
  private final double[][] byCellAndYear;

  private FirstFloods(Basin basin) {
    run = basin.timeline();
    byCellAndYear =
        new double[basin.domain().cellCount()][run.end().year() - run.start().year() + 1];
  }

  /** In m³/s, from a run in which all searched keys have their standard values. */
  static Quantity of(WaterGapInputs provisional, Sources sources) {
    FirstFloods floods = new FirstFloods(sources.basin());
    WaterGap model = new WaterGap(provisional, sources);
    try (Workers one = new Workers(1)) {
      model.evaluator(model.wholeBasin(), one).run(model.standardSet(), floods);
    }
    return Quantity.of(
        sources.byCell(cell -> Quantile.of(floods.byCellAndYear[cell], NOT_REACHED)));
  }

  @Override
  public List<String> variables() {
    return List.of("discharge");
  }

  @Override
  public void accept(int step, double[][] values) {
    int year = run.day(step).year() - run.start().year();
    for (int cell = 0; cell < byCellAndYear.length; cell++) {
      byCellAndYear[cell][year] = Math.max(byCellAndYear[cell][year], values[0][cell]);
    }
  }
}
