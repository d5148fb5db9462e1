package org.thalweg.internal.benchmarks;

import static org.thalweg.internal.benchmarks.Markdown.number;
import static org.thalweg.internal.benchmarks.Markdown.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run profile}. */
@Command(name = "profile", header = "Show where the time of a calibration goes, with perf.")
final class ProfileCommand implements Callable<Integer> {
  /** Kernels with a smaller share have too few samples to judge. */
  private static final double LEAST_SHARE = 0.002;

  @Parameters(paramLabel = "FOLDER", description = "The folder of a campaign.")
  private Path folder = Path.of("");

  @Option(names = "--evaluations", description = "The search's budget (default: 1216).")
  private int evaluations = 1216;

  @Option(names = "--days", description = "From the first to the last scored (default: 2556).")
  private int days = 2556;

  @Override
  public Integer call() throws IOException {
    Workload workload = Workload.in(folder);
    try (Processes processes = new Processes()) {
      Profile profile =
          Profile.of(
              processes,
              List.of(
                  Processes.LAUNCHER,
                  "calibrate",
                  workload.campaign().toString(),
                  "--out=" + processes.fresh("out"),
                  "--evaluations=" + evaluations,
                  "--threads=1",
                  "--seed=1"));
      printParts(profile);
      printKernels(profile, workload);
    }
    return 0;
  }

  private static void printParts(Profile profile) {
    double all = profile.seconds();
    Markdown.paragraph("A calibration on one thread, " + number(all, 1) + " s of CPU.");
    Markdown.header("Part", "CPU s", "Share");
    profile
        .parts()
        .forEach((part, time) -> Markdown.row(part.title, number(time, 2), percent(time / all)));
  }

  private void printKernels(Profile profile, Workload workload) {
    Map<String, GeneratedKernel> counts = GeneratedKernel.all();
    Map<String, KernelCalls.Use> uses = KernelCalls.of(workload);
    double work = (double) workload.load().cells() * days * evaluations;
    Peak peak = Peak.widest();
    double limit = peak.operationsPerNano();
    Markdown.paragraph(peak.describe(limit) + " Counts and times are per cell-day-member.");
    Markdown.header("Kernel", "Share", "ns", "Columns", "Vector operations", "Of the limit");
    for (Map.Entry<String, Double> sampled :
        profile.kernels().entrySet().stream()
            .filter(entry -> entry.getValue() >= LEAST_SHARE * profile.seconds())
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .toList()) {
      GeneratedKernel kernel = counts.get(sampled.getKey());
      KernelCalls.Use use = uses.get(sampled.getKey());
      if (kernel != null && use != null) {
        double nanos = 1e9 * sampled.getValue() / work;
        double operations = use.columns * kernel.vectorOperations(peak);
        Markdown.row(
            "`" + sampled.getKey() + "`",
            percent(sampled.getValue() / profile.seconds()),
            number(nanos, 1),
            number(use.columns, 1),
            number(operations, 1),
            percent(operations / nanos / limit));
      }
    }
  }
}
