package org.thalweg.internal.objectives;

import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceValuesTest {
  private static final int DAYS = 1461;
  private static final Series OBSERVED =
      Samples.daily(
          DAYS, i -> 20 + 12 * sin(i / 58.0) + 9 * pow(sin(i / 7.3), 8) + 4 * cos(i / 201.0));
  private static final double[] SIMULATED =
      Samples.values(
          DAYS,
          i ->
              19 + 13 * sin(i / 58.0 + 0.2) + 11 * pow(sin((i - 1) / 7.3), 6) + 3 * cos(i / 170.0));

  @ParameterizedTest
  @CsvFileSource(resources = "reference_values.csv")
  void agreesWithIndependentImplementations(String name, double expected) {
    Objective objective = Objective.named(name, Step.DAILY).orElseThrow();
    Scorer scorer = new Scorer(objective, Samples.dates(DAYS), OBSERVED, Period.ALWAYS);
    // NeuralHydrology adds 1e-6 to the denominator of the low-flow bias.
    double tolerance = objective.metric() == Metric.FLV ? 1e-4 : 1e-9;
    assertThat(scorer.score(SIMULATED)).isCloseTo(expected, within(tolerance));
  }
}
