package org.thalweg.internal.model.watergap.use;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.model.basin.Basin;
import org.thalweg.internal.model.synthetic.SyntheticBasin;
import org.thalweg.internal.model.synthetic.SyntheticFiles;
import org.thalweg.internal.model.watergap.Runs;

class WaterUseTest {
  @TempDir private static Path folder;
  private static SyntheticFiles files = new SyntheticFiles(Path.of(""), List.of());

  @BeforeAll
  static void writeBasin() {
    files = SyntheticBasin.tiny().withDays(365).write(folder);
  }

  private static String table(String key, String text) throws IOException {
    return key + "=" + Files.writeString(folder.resolve(key + ".csv"), text);
  }

  private static Basin basin(String... changes) {
    Stream<String> onlyTables =
        Stream.of(
            "includeWaterDemand=True",
            "includeIndusDomesDemand=False",
            "includeIrrigation=False",
            "wg_spinUpYears=0",
            "wg_population=10",
            "wg_urbanPopulation=5");
    return Runs.basin(
        files.settings(), Stream.concat(onlyTables, Stream.of(changes)).toArray(String[]::new));
  }

  /** Checks the basin's withdrawal and consumption in 2001, in m³. */
  private static void expect(Basin basin, double withdrawal, double consumption) {
    assertThat(inYear(basin, "totalWaterDemand")).isCloseTo(withdrawal, withinPercentage(1e-9));
    assertThat(inYear(basin, "potentialConsumption"))
        .isCloseTo(consumption, withinPercentage(1e-9));
  }

  private static double inYear(Basin basin, String variable) {
    return Stream.of(Runs.map(basin, variable)).mapToDouble(day -> Runs.volume(basin, day)).sum();
  }

  @Test
  void livestockTakesTheLatestRowOfEachAnimal() throws IOException {
    Basin basin =
        basin(
            table(
                "wg_livestockTable",
                "animal,year,heads,intensity\n"
                    + "cattle,1990,1,9\n"
                    + "cattle,2000,100,9\n"
                    + "cattle,2002,7,9\n"
                    + "sheep,2001,50,2\n"));
    double all = 1000.0 * basin.domain().cellCount();
    expect(basin, all, all);
  }

  @Test
  void householdsFollowIncomeAndTechnology() throws IOException {
    String rows =
        "region,population,gdp_per_head,intensity_min,intensity_max,kappa,technology_rate,base_year\n"
            + "1,1000,10000,20,80,1e-8,0.1,1999\n";
    double withdrawal = 1000 * (20 + 80 * (1 - Math.exp(-1))) * 0.81;
    expect(basin(table("wg_domesticTable", rows)), withdrawal, 0.16 * withdrawal);
  }

  @Test
  void manufacturingConsumesWhatDoesNotReturnAndMayReachBeyondTheBasin() throws IOException {
    int people = 5 * basin().domain().cellCount();
    String rows =
        "region,value_added,intensity,wastewater,cooling_water,map_total\n1,2e6,0.5,3e5,4e5,"
            + 4 * people
            + "\n";
    expect(basin(table("wg_manufacturingTable", rows)), 1e6 / 4, 3e5 / 4);
  }

  @Test
  void plantsShareTheirRegionsOutputByCapacity() throws IOException {
    String inside = files.gauges().get(1).x() + "," + files.gauges().get(1).y();
    Basin basin =
        basin(
            table(
                "wg_plantTable",
                "x,y,region,type,cooling,capacity\n"
                    + inside
                    + ",A,coal,tower,100\n-170,-80,A,nuclear,pond,300\n"),
            table("wg_electricityTable", "region,output\nA,8000\n"),
            table("wg_coolingTable", "type,cooling,withdrawal,consumption\ncoal,tower,4,2.5\n"));
    expect(basin, 8000, 5000);
  }

  @Test
  void cropsConsumeWhatRainLeavesOfTheirDemandInSeason() throws IOException {
    Basin basin =
        basin(
            "includeIrrigation=True",
            table(
                "wg_cropTable",
                "crop,area,irrigated_share,sowing_day,rain_days\nrice,10,0.5,101,1\n"));
    double[][] rain = Runs.map(basin, "Precipitation");
    double[][] demand = Runs.map(basin, "ETRef");
    double consumed = 0;
    for (int step = 100; step < 250; step++) {
      for (int cell = 0; cell < rain[step].length; cell++) {
        consumed +=
            5e6
                * Math.max(
                    0,
                    1.1 * demand[step][cell]
                        - Irrigation.effective(1000 * rain[step][cell]) / 1000);
      }
    }
    assertThat(inYear(basin, "potentialConsumption")).isCloseTo(consumed, withinPercentage(1e-9));
    assertThat(Irrigation.effective(4.17)).isCloseTo(0.8 * 4.17, within(1e-12));
    assertThat(Irrigation.effective(10)).isCloseTo(5.17, within(1e-12));
  }

  @Test
  void withoutASowingDayTheSeasonIsSummer() throws IOException {
    Basin basin = basin("includeIrrigation=True", table("wg_cropTable", "crop,area\nmaize,10\n"));
    double[][] use = Runs.map(basin, "potentialConsumption");
    assertThat(use[15]).containsOnly(0);
    assertThat(Runs.volume(basin, use[195])).isPositive();
  }

  @Test
  void aMissingCoefficientIsNotInvented() throws IOException {
    Basin noIntensity = basin(table("wg_domesticTable", "region,population\n1,1000\n"));
    assertThatThrownBy(() -> Runs.model(noIntensity))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("intensity");
    Basin tooLate =
        basin(table("wg_domesticTable", "region,year,population,intensity\n1,2005,1000,50\n"));
    assertThatThrownBy(() -> Runs.model(tooLate))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("begin after 2001");
  }
}
