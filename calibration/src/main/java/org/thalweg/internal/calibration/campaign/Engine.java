package org.thalweg.internal.calibration.campaign;

import java.util.List;
import java.util.function.BiFunction;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.model.Model;
import org.thalweg.internal.model.Variable;
import org.thalweg.internal.model.basin.Basin;
import org.thalweg.internal.model.registry.ModelKind;
import org.thalweg.internal.model.settings.ModelSettings;

/** A kind of model: how it is set up on a basin, and what it can report. */
public record Engine(BiFunction<Basin, Warnings, Model> loader, List<Variable> variables) {
  /** The model that the settings name, as {@code --model} does through them. */
  public static Engine of(ModelSettings settings) {
    ModelKind kind = ModelKind.of(settings);
    return new Engine(kind::load, kind.variables());
  }

  public Model load(Basin basin, Warnings warnings) {
    return loader.apply(basin, warnings);
  }
}
