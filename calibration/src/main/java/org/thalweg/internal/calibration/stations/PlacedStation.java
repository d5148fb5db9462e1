package org.thalweg.internal.calibration.stations;

import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.internal.calibration.goal.Observations;
import org.thalweg.internal.calibration.goal.Target;

/** A station that can be calibrated: it has a cell of the basin to itself, and a record. */
public record PlacedStation(
    Station station,
    Snap snap,
    int cell,
    Path recordFile,
    Observations calibration,
    Optional<Observations> validation) {
  public String name() {
    return station.name();
  }

  /** This station as the given gauge of a scope. */
  public Target target(int gauge) {
    return new Target(name(), gauge, calibration, validation);
  }
}
