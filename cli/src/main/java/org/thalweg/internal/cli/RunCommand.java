package org.thalweg.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.model.Model;
import org.thalweg.internal.model.Workers;
import org.thalweg.internal.model.basin.Basin;
import org.thalweg.internal.model.cwatm.Cwatm;
import org.thalweg.internal.model.output.Destination;
import org.thalweg.internal.model.output.Outputs;
import org.thalweg.internal.model.settings.ModelSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thalweg run}. */
@Command(
    name = "run",
    header = "Run the model once, as 'cwatm SETTINGS.ini' does.",
    description =
        "Writes the series, maps and state files that the settings ask for, under CWatM's names.",
    footer = {
      "",
      "Example:",
      "  thalweg run settings.ini --out results --set OUT_MAP_MonthAvg=SnowCover,runoff",
      "'thalweg variables' lists what can be written."
    })
final class RunCommand implements Runnable {
  @Parameters(paramLabel = "SETTINGS.ini", description = "CWatM's settings file.")
  private Path file = Path.of("");

  @Mixin private CommonOptions options = new CommonOptions();
  @Mixin private RunProgress.Flags progress = new RunProgress.Flags();
  @Mixin private Terminal terminal = new Terminal();

  @Option(
      names = {"-t", "--printtime"},
      description = "Print the seconds that each part of the run took.")
  private boolean printTime;

  @Option(
      names = "--water-balance",
      description = "Print the balance of each store and of the basin, and write it day by day.")
  private boolean waterBalance;

  @Override
  public void run() {
    int threads = options.threads();
    Stopwatch watch = new Stopwatch();
    Basin basin = Basin.load(settings(), terminal);
    Destination destination = new Destination(options.out(), options.force());
    try (Outputs outputs = new Outputs(basin, Cwatm.variables(), destination, terminal)) {
      Supplier<String> balance = waterBalance ? outputs.addWaterBalance(Cwatm.balance()) : () -> "";
      watch.lap("settings and network");
      if (outputs.needsSimulation()) {
        simulate(basin, outputs, threads, watch);
      } else {
        outputs.evaluateDischargeFile();
        watch.lap("flow statistics");
      }
      terminal.out().print(balance.get());
      terminal.out().flush();
      if (!progress.silent()) {
        terminal.note(summary(outputs.files()));
      }
    }
    if (printTime) {
      terminal.out().print(watch.table());
    }
  }

  private ModelSettings settings() {
    ModelSettings settings = ModelSettings.read(file);
    for (Map.Entry<String, String> override : options.overrides().entrySet()) {
      settings = settings.with(override.getKey(), override.getValue());
    }
    return settings;
  }

  private void simulate(Basin basin, Outputs outputs, int threads, Stopwatch watch) {
    Model model = Cwatm.load(basin, terminal);
    if (!model.parameters().isEmpty()) {
      throw new InputException(
          file.toString(),
          "this is a template, with no value for %" + String.join(", %", model.parameters()),
          "Run a calibration's best_settings.ini, or give each of those keys a value with --set.");
    }
    watch.lap("maps and weather");
    try (Workers workers = new Workers(threads);
        RunProgress observer = new RunProgress(basin, progress, terminal)) {
      outputs.simulate(model.evaluator(model.wholeBasin(), workers), observer);
    }
    watch.lap("land and river", "outputs", outputs.writingTime());
  }

  private static String summary(List<Path> files) {
    if (files.size() == 1) {
      return "Wrote " + files.get(0);
    }
    String folders =
        files.stream()
            .map(path -> String.valueOf(path.getParent()))
            .distinct()
            .collect(Collectors.joining(" and "));
    return files.isEmpty() ? "Wrote nothing" : "Wrote " + files.size() + " files to " + folders;
  }
}
