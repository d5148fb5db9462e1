package org.thalweg.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.model.Quantile;
import org.thalweg.internal.model.basin.Basin;
import org.thalweg.internal.model.settings.ModelSettings;
import org.thalweg.internal.model.synthetic.SyntheticBasin;

class IndicatorsCommandTest {
  private static final double YEAR = 365.25 * 86_400;

  @TempDir private static Path folder;
  private static Path settings = Path.of("");

  @BeforeAll
  static void writeBasin() {
    settings = folder.resolve("two_years.ini");
    ModelSettings.read(SyntheticBasin.tiny().withDays(740).write(folder).settings())
        .with("SpinUp", "1/2/2001")
        .with("wg_spinUpYears", "0")
        .write(settings);
  }

  private static double atMouth(Path out, String indicator) {
    return TwinBasin.numbers(out.resolve("indicators.csv"), indicator)[0];
  }

  @ParameterizedTest
  @ValueSource(strings = {"cwatm", "watergap"})
  void indicatorsOfEitherModelAgreeWithEachOther(String model, @TempDir Path out) {
    Invocation call =
        Invocation.of(
            "indicators", settings, "--model", model, "--set", "wg_population=1000", "--out", out);
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.out()).contains("2002 to 2002", "water_stress");
    Basin basin = Basin.load(ModelSettings.read(settings), Warnings.IGNORE);
    double natural = 1e9 * atMouth(out, "renewable_volume");
    assertThat(atMouth(out, "renewable_water") / 1000 * Arrays.stream(basin.cellArea()).sum())
        .isCloseTo(natural, withinPercentage(1e-9));
    assertThat(atMouth(out, "mean_flow") * YEAR / natural - 1)
        .isNegative()
        .isCloseTo(atMouth(out, "mean_alteration"), within(1e-9));
    assertThat(atMouth(out, "q90")).isPositive().isLessThan(atMouth(out, "mean_flow"));
    assertThat(atMouth(out, "q10")).isGreaterThan(atMouth(out, "mean_flow"));
    assertThat(atMouth(out, "reliable_availability"))
        .isCloseTo(atMouth(out, "q90") * YEAR / 1e9, withinPercentage(1e-9));
    assertThat(atMouth(out, "water_stress")).isGreaterThan(-atMouth(out, "mean_alteration"));
    assertThat(atMouth(out, "water_per_head"))
        .isCloseTo(natural / 1000 / basin.domain().cellCount(), withinPercentage(1e-9));
    assertThat(
            Arrays.stream(TwinBasin.map(out.resolve("maps/renewable_groundwater.nc")))
                .anyMatch(depth -> depth > 0))
        .isTrue();
    assertThat(Invocation.of("indicators", settings, "--out", out).status()).isEqualTo(2);
  }

  @Test
  void aRunWithoutAWholeYearIsRefused(@TempDir Path out) {
    Invocation call =
        Invocation.of("indicators", settings, "--set", "StepEnd=30/12/2002", "--out", out);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("no whole calendar year");
  }

  @Test
  void quantilesAreInterpolatedAtWeibullsRank() {
    double[] sample = {40, 10, 30, 20};
    assertThat(Quantile.of(sample, 0.5)).isEqualTo(25);
    assertThat(Quantile.of(sample, 0.1)).isEqualTo(10);
    assertThat(Quantile.of(sample, 0.9)).isEqualTo(40);
  }
}
