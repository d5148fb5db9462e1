package org.thalweg.internal.calibration.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.formats.time.Calendar;
import org.thalweg.internal.formats.time.Day;
import org.thalweg.internal.formats.time.Timeline;
import org.thalweg.internal.model.Discharge;
import org.thalweg.internal.model.Observable;
import org.thalweg.internal.objectives.Objective;
import org.thalweg.internal.objectives.Period;
import org.thalweg.internal.objectives.Series;
import org.thalweg.internal.objectives.Step;

class OtherCriteriaTest {
  private static final Timeline DAYS = new Timeline(Calendar.STANDARD, new Day(2001, 1, 1), 4);
  private static final Period SCORED = new Period(20010102, 20010104);
  private static final List<Integer> CELLS = List.of(0, 1);

  @Test
  void eachCriterionGetsItsOwnVariables() {
    Series millimetres = new Series(Step.DAILY, Days.dates(DAYS), new double[] {0, 5, 7, 9});
    List<Observable> parts =
        List.of(new Observable("SnowCover", CELLS), new Observable("totalET", CELLS));
    OtherSeries sum =
        new OtherSeries("sum", parts, 1000, new Observations("s.csv", millimetres, SCORED));
    Goal goal =
        Goal.of(DAYS, List.of(), Scoring.kge(Step.DAILY), Warnings.IGNORE)
            .with(
                sum.criterion(
                    Objective.named("rmse", Step.DAILY).orElseThrow(), DAYS, Warnings.IGNORE))
            .with(new Budyko(CELLS, 2, DAYS, SCORED));
    assertThat(goal.observables())
        .extracting(Observable::variable)
        .containsExactly("SnowCover", "totalET", "Precipitation", "ETRef");
    double[][] series = {
      {9, 0.005, 0.007, 0.009}, {9, 0.002, 0.002, 0.002}, {9, 0, 0.012, 0}, {9, 0.003, 0.003, 0.003}
    };
    Discharge run = new Discharge(DAYS, new double[0][], series);
    // With φ = 0.75 and ω = 2, Fu's curve is at 1.75 − 1.25, and so is E/P.
    assertThat(goal.scores(run)).containsExactly(new double[] {2, 0}, within(1e-12));
    assertThat(goal.lossLabels())
        .containsExactly("RMSE of daily sum", "E/P above the Budyko curve");
    assertThat(goal.kge(run)).isNaN();
  }

  @Test
  void theCurveMeetsTheLimitsOfEnergyAndWater() {
    assertThat(Budyko.evaporativeIndex(0.01, Budyko.USUAL_SHAPE)).isCloseTo(0.01, within(1e-5));
    assertThat(Budyko.evaporativeIndex(100, Budyko.USUAL_SHAPE)).isCloseTo(1, within(1e-3));
  }
}
