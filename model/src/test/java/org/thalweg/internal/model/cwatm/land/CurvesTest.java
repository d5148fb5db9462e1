package org.thalweg.internal.model.cwatm.land;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurvesTest {
  /** From clay to sand. An error of 10⁻¹⁰ of the saturated value moves no water that matters. */
  @ParameterizedTest
  @ValueSource(floats = {0.05f, 0.1f, 0.2f, 0.35f, 0.6f, 0.8f})
  void conductivityFollowsVanGenuchten(float m) {
    double driest = Conductivity.greatestDeficit(m);
    for (float deficit = 1e-9f; deficit < driest; deficit *= 1.02f) {
      double x = 1.0 - deficit;
      double exact = Math.sqrt(x) * Math.pow(1 - Math.pow(1 - Math.pow(x, 1.0 / m), m), 2);
      assertThat((double) Conductivity.relative(deficit, m, 1 / m))
          .as("at a deficit of %s", deficit)
          .isCloseTo(exact, within(1e-5 * exact + 1e-10));
    }
    assertThat(Conductivity.relative(0, m, 1 / m)).isCloseTo(1, within(1e-2f));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, 0",
    "2, 1, 0.125",
    "2, 2, 0.5",
    "2, 3, 0.875",
    "2, 4, 1",
    "2.5, 3, 0.68",
    "1.25, 1, 0.32",
    "1.25, 2, 1", // The tail leaves early: a triangle would have released 0.92.
    "0.9, 1, 1"
  })
  void runoffLeavesAlongATriangle(double peak, int days, double share) {
    assertThat(UnitHydrographs.released(days, peak)).isCloseTo(share, within(1e-12));
  }
}
