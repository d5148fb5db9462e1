package org.thalweg.internal.model.engine;

import org.thalweg.internal.model.lanes.Lanes;
import org.thalweg.internal.model.lanes.Probe;

/** The present value of a variable in each column of a tile. Only outputs use these. */
@FunctionalInterface
public interface Reading {
  Reading ZERO = column -> 0;

  double at(int column);

  /** Starts to watch the probe. */
  static Reading of(Probe probe) {
    return probe.watch()::get;
  }

  static Reading positivePart(Reading reading) {
    return column -> Math.max(0, reading.at(column));
  }

  default Reading plus(Reading other) {
    return column -> at(column) + other.at(column);
  }

  default Reading minus(Reading other) {
    return column -> at(column) - other.at(column);
  }

  default Reading times(Reading other) {
    return column -> at(column) * other.at(column);
  }

  default Reading times(double factor) {
    return column -> at(column) * factor;
  }

  /** The quotient, or 0 where the divisor is 0. */
  default Reading over(Reading other) {
    return column -> Lanes.ratio(at(column), other.at(column));
  }
}
