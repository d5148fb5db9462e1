package org.thalweg.internal.calibration.chain;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.internal.calibration.campaign.Study;
import org.thalweg.internal.calibration.search.Limits;
import org.thalweg.internal.calibration.stations.GaugedBasin;
import org.thalweg.internal.calibration.stations.SubBasins;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.model.ParameterSet;
import org.thalweg.internal.model.Workers;

/** Tells how long a chain will take, from timing a few batches on this machine. */
public final class Forecast {
  private static final int BATCH = 32;
  private static final int DAYS = 365;
  private static final int MOST_SAMPLES = 8;

  /** Java compiles the model while it runs, so the first batches say nothing of its speed. */
  private static final Duration WARM_UP = Duration.ofSeconds(3);

  private static final int MOST_ROUNDS = 12;

  private Forecast() {}

  /** For searches that use their whole budget, or their time limit. */
  public static Duration of(
      GaugedBasin gauged, SubBasins subBasins, Workers workers, Warnings warnings) {
    List<Study> studies =
        subBasins.list().stream()
            .map(subBasin -> gauged.study(subBasin, List.of(), warnings))
            .toList();
    int stride = (studies.size() + MOST_SAMPLES - 1) / MOST_SAMPLES;
    List<Study> samples =
        IntStream.range(0, studies.size())
            .filter(i -> i % stride == 0)
            .mapToObj(studies::get)
            .toList();
    long started = System.nanoTime();
    double fastest = Double.POSITIVE_INFINITY;
    for (int round = 0;
        round < 2 || (round < MOST_ROUNDS && System.nanoTime() - started < WARM_UP.toNanos());
        round++) {
      fastest = Math.min(fastest, nanosPerCellDay(samples, workers));
    }
    Limits limits = gauged.campaign().search().limits();
    double longest =
        limits.time().map(limit -> (double) limit.toNanos()).orElse(Double.POSITIVE_INFINITY);
    double nanos = (double) (System.nanoTime() - started);
    for (Study study : studies) {
      nanos +=
          Math.min(
              longest,
              fastest
                  * limits.evaluations()
                  * study.scope().cells().size()
                  * study.goal().daysNeeded());
    }
    return Duration.ofMillis(Math.round(nanos / 1e6));
  }

  private static double nanosPerCellDay(List<Study> samples, Workers workers) {
    long started = System.nanoTime();
    double cellDays = 0;
    for (Study study : samples) {
      int days = Math.min(DAYS, study.scope().days());
      Random random = new Random(0);
      List<ParameterSet> sets =
          Stream.generate(
                  () -> study.space().set(random.doubles(study.space().free().size()).toArray()))
              .limit(BATCH)
              .toList();
      study.simulation(workers).firstDays(days).evaluate(sets);
      cellDays += (double) BATCH * days * study.scope().cells().size();
    }
    return (System.nanoTime() - started) / cellDays;
  }
}
