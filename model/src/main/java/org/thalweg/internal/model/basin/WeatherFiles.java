package org.thalweg.internal.model.basin;

import org.thalweg.internal.formats.time.Timeline;

/** Opens the daily fields of a run. */
record WeatherFiles(InputFiles files, Domain domain, Timeline run) {
  /** A field whose arrays belong to the caller. */
  DailyField open(Weather weather) {
    return files
        .settings()
        .faults()
        .<DailyField>attempt(() -> new WeatherSeries(files, weather, domain, run), this::standIn);
  }

  /** What a check of the input carries on with in place of a faulty field. */
  DailyField standIn() {
    return (firstStep, days) -> new double[days][domain.cellCount()];
  }
}
