package org.thalweg.internal.cli;

import org.thalweg.internal.calibration.campaign.Engine;
import org.thalweg.internal.model.cwatm.Cwatm;

/** The models that campaigns can run. */
final class Engines {
  private Engines() {}

  static Engine cwatm() {
    return new Engine(Cwatm::load, Cwatm.variables());
  }
}
