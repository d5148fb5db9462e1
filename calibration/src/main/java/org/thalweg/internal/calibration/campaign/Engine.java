package org.thalweg.internal.calibration.campaign;

import java.util.List;
import java.util.function.BiFunction;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.model.Model;
import org.thalweg.internal.model.Variable;
import org.thalweg.internal.model.basin.Basin;

/** A kind of model: how it is set up on a basin, and what it can report. */
public record Engine(BiFunction<Basin, Warnings, Model> loader, List<Variable> variables) {
  public Model load(Basin basin, Warnings warnings) {
    return loader.apply(basin, warnings);
  }
}
