package org.thalweg.internal.benchmarks;

import static org.thalweg.internal.benchmarks.Markdown.number;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** The targets for whole calibrations, against as many runs of CWatM in its fastest mode. */
record Calibrations(Reference cwatm, Processes processes) {
  private static final int RUNS = 1216;

  /** The search runs from 2001 to the last scored day. */
  private static final String LAST_DAY = "31/12/2007";

  private static final int DAYS = 2556;
  private static final int FEW_RUNS = Workload.GENERATION;
  private static final int MORE_RUNS = 4 * Workload.GENERATION;

  /** Calibrates so many times on each JDK. */
  void coarse(Workload rhine30, List<Path> jdks, int starts) {
    double each = cwatm.inMemory(rhine30.until(LAST_DAY)).cpu();
    for (Path jdk : jdks) {
      List<Usage> usages = new ArrayList<>();
      for (int seed = 1; seed <= starts; seed++) {
        Map<String, String> environment = Map.of("JAVA_HOME", jdk.toString());
        usages.add(calibrate(environment, rhine30, RUNS, "--seed=" + seed));
      }
      DoubleSummaryStatistics cpu = usages.stream().mapToDouble(Usage::cpu).summaryStatistics();
      double memory = usages.stream().mapToDouble(Usage::mebibytes).max().orElseThrow();
      double mean = RUNS * each / cpu.getAverage();
      double worst = RUNS * each / cpu.getMax();
      String work = "`calibrate` on rhine30, JDK " + Jvm.version(jdk);
      String how =
          "%s s of CPU and %s s by the clock, against 1,216 × %s s"
              .formatted(
                  number(cpu.getAverage(), 1),
                  number(Usage.median(usages).clock(), 1),
                  number(each, 2));
      new Verdict(work, "≥ 1,000 × CWatM per core", number(mean, 0) + " ×", mean >= 1000, how)
          .print();
      new Verdict(
              work + ", the worst start",
              "≥ 300 × in each of ten starts, under 1 GiB",
              number(worst, 0) + " ×, " + number(memory, 0) + " MiB",
              worst >= 300 && memory < 1024,
              "starts: " + starts)
          .print();
    }
  }

  void fine(Workload rhine5) {
    Reference.Timing theirs = cwatm.inMemory(rhine5.until(LAST_DAY));
    Usage ours = calibrate(Map.of(), rhine5, RUNS, "--seed=1");
    printFine(theirs, ours, "in full");
  }

  /** Extends both programs' costs from two short samples each. */
  void fineShortened(Workload rhine5) {
    Reference.Timing month = cwatm.inMemory(rhine5.until(Runs.MONTH_END));
    Reference.Timing year = cwatm.inMemory(rhine5.until(Runs.YEAR_LATER));
    Line theirs = Line.through(month.days(), month.cpu(), year.days(), year.cpu());
    String population = "--set=mu=" + Workload.GENERATION;
    Usage few = calibrate(Map.of(), rhine5, FEW_RUNS, "--seed=1", population);
    Usage more = calibrate(Map.of(), rhine5, MORE_RUNS, "--seed=1", population);
    Line cpu = Line.through(FEW_RUNS, few.cpu(), MORE_RUNS, more.cpu());
    Line clock = Line.through(FEW_RUNS, few.clock(), MORE_RUNS, more.clock());
    printFine(
        new Reference.Timing(year.cells(), DAYS, theirs.at(DAYS)),
        new Usage(clock.at(RUNS), cpu.at(RUNS), more.mebibytes(), ""),
        ("shortened: extrapolated from searches of %d and %d runs (%s s fixed, %s s a run; the"
                + " memory is the longer one's), and CWatM from %d and %d days (%s s fixed)")
            .formatted(
                FEW_RUNS,
                MORE_RUNS,
                number(cpu.fixed(), 1),
                number(cpu.each(), 3),
                month.days(),
                year.days(),
                number(theirs.fixed(), 1)));
  }

  private static void printFine(Reference.Timing theirs, Usage ours, String scale) {
    double ratio = RUNS * theirs.cpu() / ours.cpu();
    double nanos = 1e9 * ours.cpu() / RUNS / theirs.days() / theirs.cells();
    new Verdict(
            "`calibrate` on rhine5, downscaling on",
            "≥ 130 × CWatM per core, under 1.5 GiB",
            number(ratio, 0) + " ×, " + number(ours.mebibytes(), 0) + " MiB",
            ratio >= 130 && ours.mebibytes() < 1536,
            "%s s of CPU (%s ns per cell-day-member) and %s s by the clock, against 1,216 × %s s; %s"
                .formatted(
                    number(ours.cpu(), 0),
                    number(nanos, 0),
                    number(ours.clock(), 0),
                    number(theirs.cpu(), 1),
                    scale))
        .print();
  }

  void threads(Workload rhine5) {
    double one = calibrate(Map.of(), rhine5, RUNS, "--seed=1", "--threads=1").clock();
    double two = calibrate(Map.of(), rhine5, RUNS, "--seed=1", "--threads=2").clock();
    printThreads(one / two, number(one, 0) + " s against " + number(two, 0) + " s by the clock");
  }

  static void printThreads(double gain, String how) {
    String work = "two threads against one, a calibration of rhine5";
    new Verdict(work, "≥ 1.8", number(gain, 2), gain >= 1.8, how).print();
  }

  private Usage calibrate(
      Map<String, String> environment, Workload workload, int runs, String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("--evaluations=" + runs);
    return processes.thalweg(
        environment, "calibrate", workload.campaign(), all.toArray(String[]::new));
  }
}
