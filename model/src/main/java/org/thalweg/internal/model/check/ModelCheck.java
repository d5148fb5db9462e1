package org.thalweg.internal.model.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.internal.model.basin.Basin;
import org.thalweg.internal.model.basin.InputSummary;
import org.thalweg.internal.model.settings.ModelSettings;

/** Reads all that a run would, and carries on past each fault. */
public final class ModelCheck {
  private ModelCheck() {}

  /**
   * Checks settings, and returns their basin unless its cells cannot be made out.
   *
   * @param stages each reads what a model or its outputs need of the basin
   */
  public static Optional<Basin> run(
      ModelSettings settings, List<Consumer<Basin>> stages, Findings findings) {
    ModelSettings tolerant = settings.reportingTo(findings);
    Optional<Basin> loaded = findings.stage(() -> Basin.load(tolerant, findings));
    loaded.ifPresent(
        basin -> {
          for (Consumer<Basin> stage : stages) {
            findings.stage(
                () -> {
                  stage.accept(basin);
                  return basin;
                });
          }
          Plausibility plausibility = new Plausibility(basin, findings);
          for (InputSummary input : basin.survey()) {
            findings.list(input);
            plausibility.judge(input);
          }
        });
    return loaded;
  }
}
