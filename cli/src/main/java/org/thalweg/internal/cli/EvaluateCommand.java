package org.thalweg.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.internal.calibration.Evaluation;
import org.thalweg.internal.calibration.Scores;
import org.thalweg.internal.calibration.campaign.Campaign;
import org.thalweg.internal.calibration.campaign.Key;
import org.thalweg.internal.calibration.campaign.SetsTable;
import org.thalweg.internal.calibration.campaign.Study;
import org.thalweg.internal.formats.folder.OutputFolder;
import org.thalweg.internal.model.ParameterSet;
import org.thalweg.internal.model.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thalweg evaluate}. */
@Command(
    name = "evaluate",
    header = "Score given parameter sets, without a search.",
    description =
        "Writes scores.csv: the rows of the table in their order, with the KGE' of the scored"
            + " period.",
    footer = {
      "",
      "Example:",
      "  thalweg evaluate settings.txt --parameters sets.csv --out results"
    })
final class EvaluateCommand implements Runnable {
  private static final String SCORES = "scores.csv";

  @Parameters(paramLabel = "settings.txt", description = "The campaign.")
  private Path file = Path.of("");

  @Option(
      names = "--parameters",
      required = true,
      paramLabel = "SETS.csv",
      description =
          "A column for each parameter and a row for each set. A cell is a number or the path of a"
              + " map.")
  private Path parameters = Path.of("");

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "A further column of scores, such as nse:log.")
  private List<String> objectives = new ArrayList<>();

  @Option(
      names = "--seed",
      hidden = true,
      description = "Has no effect: nothing here is drawn at random.")
  long seed;

  @Mixin private CommonOptions options = new CommonOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    Map<String, String> overrides = new LinkedHashMap<>(options.overrides());
    if (!objectives.isEmpty()) {
      overrides.put(Key.OBJECTIVE.name(), String.join(", ", objectives));
    }
    Campaign campaign = Campaign.read(file, overrides, terminal);
    Study study = Study.load(campaign, Engines.of(campaign.template()), terminal);
    SetsTable table = new SetsTable(parameters, study, terminal);
    List<ParameterSet> sets = table.sets();
    OutputFolder folder =
        OutputFolder.claim(
            options.out().orElseGet(campaign::resultsFolder), List.of(SCORES), options.force());
    try (Workers workers = new Workers(options.threads(campaign.threadLimit()))) {
      List<Scores> scores = new Evaluation(study.simulation(workers), study.goal()).of(sets);
      folder.writeText(SCORES, table.withScores(scores));
      long failed = scores.stream().filter(Scores::hasGaps).count();
      if (failed > 0) {
        terminal.warn(failed + " of the sets gave NaN, and their scores are left empty.");
      }
    }
    terminal.note("Wrote the scores of " + sets.size() + " sets to " + folder.resolve(SCORES));
  }
}
