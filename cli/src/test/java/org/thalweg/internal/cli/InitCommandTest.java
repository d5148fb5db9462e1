package org.thalweg.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.internal.formats.table.CsvText;
import org.thalweg.internal.model.synthetic.SyntheticBasin;

class InitCommandTest {
  @TempDir Path folder;

  private Path model(int days) {
    return SyntheticBasin.tiny().withDays(days).write(folder.resolve("my model")).settings();
  }

  private Path record(int firstYear, int days) throws IOException {
    CsvText text = new CsvText().row("date", "other", "q");
    for (int day = 0; day < days; day++) {
      text.row(LocalDate.of(firstYear, 1, 1).plusDays(day), 1, 1000 + 100 * (day % 9));
    }
    return Files.writeString(folder.resolve("the gauge.csv"), text.toString());
  }

  private Invocation init(Path model, Path record, Object... flags) {
    Stream<Object> always =
        Stream.of(
            "init", model, "--observed", record, "--column", "q", "--out", folder.resolve("c"));
    return Invocation.of(Stream.concat(always, Stream.of(flags)).toArray());
  }

  @Test
  void writesACampaignThatStartsAtThePresentValues() throws IOException {
    Path model = model(90);
    Path record = record(2001, 90);

    Invocation init =
        init(
            model,
            record,
            "--unit",
            "l/s",
            "--set",
            "crop_correct=3.5",
            "--set",
            "includeWaterBodies=False");

    assertThat(init.status()).as(init.err()).isZero();
    assertThat(init.out())
        .contains("SnowMelt, crop", "Validation:  none")
        .doesNotContain("lakeAFactor");
    assertThat(folder.resolve("c/ParamRanges.csv")).content().contains("crop,0.8,3.5,3.5");
    assertThat(init(model, record).err()).contains("--force");
    Files.delete(record);
    Invocation calibrate =
        Invocation.of("calibrate", folder.resolve("c/settings.txt"), "--evaluations", 1);
    assertThat(calibrate.status()).as(calibrate.err()).isZero();
    assertThat(calibrate.err()).contains("column q, unit l/s").doesNotContain("warning");
    assertThat(folder.resolve("c/runs/summary.json")).content().contains("\"crop\": 3.5");
  }

  @Test
  void keepsAThirdOfALongRecordForValidation() throws IOException {
    Invocation init = init(model(1461), record(2001, 1461), "--set", "SpinUp=1/1/2002");

    assertThat(init.out())
        .as(init.err())
        .contains("Calibration: 2002-01-01 to 2003-12-31", "Validation:  2004-01-01 to 2004-12-31");
  }

  @Test
  void writesNothingForARecordOfOtherYears() throws IOException {
    Invocation init = init(model(90), record(1990, 90));

    assertThat(init.status()).isEqualTo(2);
    assertThat(init.err()).contains("no value in the run");
    assertThat(folder.resolve("c")).doesNotExist();
  }
}
