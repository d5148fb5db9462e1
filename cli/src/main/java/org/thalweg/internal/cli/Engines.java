package org.thalweg.internal.cli;

import org.thalweg.internal.calibration.campaign.Engine;
import org.thalweg.internal.model.registry.ModelKind;
import org.thalweg.internal.model.settings.ModelSettings;

/** The models that campaigns can run. */
final class Engines {
  private Engines() {}

  /** The model that the settings name, as {@code --model} does through them. */
  static Engine of(ModelSettings settings) {
    return of(ModelKind.of(settings));
  }

  static Engine of(ModelKind kind) {
    return new Engine(kind::load, kind.variables());
  }
}
