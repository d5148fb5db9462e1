package org.thalweg.internal.model.basin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.formats.time.Timeline;
import org.thalweg.internal.model.Variable;

/** Produces the four fields that drive the model, from the files of a run. Thread-safe. */
final class WeatherSource {
  private static final Variable PREC =
      new Variable("prec", "as in the files", "precipitation on the model's grid");
  private static final Variable TEMP =
      new Variable("temp", "as in the files", "mean air temperature on the model's grid");

  private final InputFiles files;
  private final Domain domain;
  private final Timeline run;
  private final List<DailyField> fields = new ArrayList<>();

  WeatherSource(InputFiles files, Domain domain, Timeline run) {
    this.files = files;
    this.domain = domain;
    this.run = run;
    if (files.settings().option("calc_evaporation")) {
      throw new InputException(
          files.settings().place("calc_evaporation"),
          "this option is not implemented",
          "Set it to False.");
    }
    Stream.of(
            Weather.PRECIPITATION,
            Weather.TEMPERATURE,
            Weather.REFERENCE_EVAPOTRANSPIRATION,
            Weather.OPEN_WATER_EVAPORATION)
        .forEach(weather -> fields.add(open(weather)));
  }

  private DailyField open(Weather weather) {
    return files
        .settings()
        .faults()
        .<DailyField>attempt(
            () -> new WeatherSeries(files, weather, domain, run),
            () -> (firstStep, days) -> new double[days][domain.cellCount()]);
  }

  boolean evaporationIsComputed() {
    return false;
  }

  List<Variable> terms() {
    return List.of(PREC, TEMP);
  }

  Segment read(int firstStep, int days) {
    List<double[][]> values =
        Task.all(
            fields.stream()
                .<Supplier<double[][]>>map(field -> () -> field.read(firstStep, days))
                .toList());
    return new Segment(
        values, name -> name.equals(PREC.name()) ? values.get(0) : inFileUnit(values.get(1)));
  }

  private double[][] inFileUnit(double[][] celsius) {
    double zero = files.settings().option("TemperatureInKelvin") ? Weather.ZERO_CELSIUS : 0;
    return Arrays.stream(celsius)
        .map(day -> Arrays.stream(day).map(value -> value + zero).toArray())
        .toArray(double[][]::new);
  }
}
