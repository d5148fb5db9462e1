package org.thalweg.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.internal.model.synthetic.SyntheticBasin;
import org.thalweg.internal.model.synthetic.SyntheticFiles;

class RunCommandTest {
  @TempDir static Path basin;
  private static SyntheticFiles files;

  @TempDir Path out;

  @BeforeAll
  static void writeBasin() {
    files = SyntheticBasin.tiny().withDays(40).write(basin);
  }

  private Invocation run(Object... flags) {
    return Invocation.of(
        Stream.concat(Stream.of("run", files.settings(), "--out", out), Stream.of(flags))
            .toArray());
  }

  @Test
  void writesWhereTheSettingsSayAndOverwritesOnlyByForce() {
    Object[] command = {"run", files.settings(), "--set", "OUT_Dir=" + out.resolve("new/folder")};
    assertThat(Invocation.of(command).err())
        .contains("Wrote " + out.resolve("new/folder/discharge_daily.csv"));

    Invocation again = Invocation.of(command);
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("discharge_daily.csv", "--force");
    assertThat(Invocation.of(command[0], command[1], command[2], command[3], "--force").status())
        .isZero();
  }

  @Test
  void loudShowsTheDischargeThatIsWritten() throws IOException {
    Invocation loud = run("-lt");

    String[] lastRow =
        Files.readAllLines(out.resolve("discharge_daily.csv")).get(43).split(",", -1);
    assertThat(loud.err().lines())
        .contains(
            String.format(Locale.ROOT, "40     09/02/2001 %10.2f", Double.parseDouble(lastRow[1])));
    assertThat(loud.out()).contains("land and river", "outputs", "total");
  }

  @Test
  void quietShowsDotsAndVeryQuietNothing() {
    assertThat(run("-q").err()).startsWith(".".repeat(40) + System.lineSeparator());
    assertThat(run("-v", "--force")).isEqualTo(new Invocation(0, "", ""));
  }

  @Test
  void everyListedVariableCanBeWritten() {
    List<String> names =
        Invocation.of("variables")
            .out()
            .lines()
            .takeWhile(line -> !line.isEmpty())
            .filter(line -> !line.contains("OUT_MAP_"))
            .map(line -> line.substring(0, line.indexOf(' ')).replace("[c]", "[1]"))
            .toList();

    Invocation run =
        run("--set", "OUT_TSS_Daily=" + String.join(",", names), "--set", "calc_evaporation=True");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(names).contains("discharge", "w2[1]", "tws");
    assertThat(names)
        .allSatisfy(
            name -> assertThat(out.resolve(name + "_daily.csv")).content().doesNotContain("nan,"));
  }

  @Test
  void theWaterBalanceClosesWithEverythingOn() {
    Invocation run =
        run(
            "--water-balance",
            "--set",
            "includeWaterDemand=True",
            "--set",
            "useSmallLakes=True",
            "--set",
            "inflow=True");

    Matcher residual = Pattern.compile("largest residual is (\\S+) of").matcher(run.out());
    assertThat(residual.find()).as(run.err()).isTrue();
    assertThat(Double.parseDouble(residual.group(1))).isLessThan(1e-9);
    assertThat(run.out()).contains("The first day is left out");
    assertThat(out.resolve("water_balance.csv")).exists();
    assertThat(run("--water-balance", "--force", "--set", "includeRouting=False").status())
        .isEqualTo(2);
  }

  @Test
  void variablesCanBeSearched() {
    assertThat(Invocation.of("variables", "SNOW").out())
        .contains("SnowCover")
        .doesNotContain("baseflow");
    assertThat(Invocation.of("variables", "MQ90").out()).contains("OUT_MAP_12month");
    assertThat(Invocation.of("variables", "basefolw").err()).contains("The nearest are baseflow");
  }

  @Test
  void aTemplateIsRefused() {
    Invocation run = Invocation.of("run", files.template(), "--out", out);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("%SnowMelt", "--set");
  }
}
