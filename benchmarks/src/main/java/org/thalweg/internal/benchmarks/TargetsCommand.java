package org.thalweg.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run targets}. */
@Command(
    name = "targets",
    header = "Time Thalweg beside CWatM, and judge each target of speed and memory.",
    description = "Exits with 1 if a row could not be measured.")
final class TargetsCommand implements Callable<Integer> {
  /** The rows, by the names that select them. */
  enum Row {
    STARTUP,
    CALIBRATE30,
    CALIBRATE5,
    RUN5,
    THREADS,
    LARGE,
    GLOBE,
    RAINLESS,
    DEMAND,
    WATERGAP
  }

  @Parameters(paramLabel = "ROW", description = "Of ${COMPLETION-CANDIDATES} (default: all).")
  private List<Row> rows = List.of(Row.values());

  @Option(names = "--cwatm", required = true, description = "Holds the package folder cwatm.")
  private Path cwatm = Path.of("");

  @Option(names = "--script", required = true, description = "The script that times CWatM.")
  private Path script = Path.of("");

  @Option(names = "--python", description = "One that can run CWatM (default: python3).")
  private String python = "python3";

  @Option(names = "--rhine30", required = true, description = "The Rhine's campaign on 30′.")
  private Path rhine30 = Path.of("");

  @Option(names = "--rhine5", required = true, description = "The Rhine's campaign on 5′.")
  private Path rhine5 = Path.of("");

  @Option(names = "--synthetic", required = true, description = "Keeps 4 GB of synthetic basins.")
  private Path synthetic = Path.of("");

  @Option(names = "--jdk", description = "A JDK for calibrate30; repeat it (default: this one).")
  private List<Path> jdks = List.of(Processes.OWN_JDK);

  @Option(names = "--quick", description = "Shorten the long rows; each says how.")
  private boolean quick;

  @Override
  public Integer call() throws IOException {
    Markdown.paragraph(
        "JDK %s on %d processors."
            .formatted(Jvm.version(Processes.OWN_JDK), Runtime.getRuntime().availableProcessors()));
    Verdict.header();
    int status = 0;
    try (Processes processes = new Processes()) {
      for (Row row : rows) {
        try {
          measurement(row, processes).run();
        } catch (IllegalStateException e) {
          new Verdict(row.name(), "", "failed", false, "see standard error").print();
          System.err.println(e.getMessage());
          status = 1;
        }
      }
    }
    return status;
  }

  private Runnable measurement(Row row, Processes processes) {
    Workload coarse = Workload.in(rhine30);
    Workload fine = Workload.in(rhine5);
    SyntheticBasins basins = new SyntheticBasins(synthetic);
    Reference reference = new Reference(python, cwatm, script, processes);
    Calibrations calibrations = new Calibrations(reference, processes);
    Runs runs = new Runs(processes);
    Generations generations = new Generations(processes);
    return switch (row) {
      case STARTUP -> () -> runs.startUp(coarse);
      case CALIBRATE30 -> () -> calibrations.coarse(coarse, jdks, quick ? 1 : 10);
      case CALIBRATE5 ->
          quick ? () -> calibrations.fineShortened(fine) : () -> calibrations.fine(fine);
      case RUN5 -> () -> runs.againstCwatm(fine, reference, quick);
      case THREADS ->
          () -> {
            if (quick) {
              generations.threads(fine);
            } else {
              calibrations.threads(fine);
            }
            runs.threads(fine);
          };
      case LARGE -> () -> generations.large(basins.large(), fine, quick ? 120 : 365);
      case GLOBE -> () -> runs.globe(basins.globeSettings());
      case RAINLESS -> () -> generations.rainless(basins);
      case DEMAND -> () -> generations.demand(coarse);
      case WATERGAP -> () -> generations.waterGap(coarse);
    };
  }
}
