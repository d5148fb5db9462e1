package org.thalweg.internal.calibration.analysis.uncertainty;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The coordinates in which a chain jumps. A trade-off between two parameters is about straight in
 * the cube, and a parameter that presses on a bound moves freely in logits, so chains use both.
 */
enum Frame {
  CUBE,
  LOGITS;

  RealVector coordinates(RealVector logits) {
    return this == LOGITS ? logits : new ArrayRealVector(State.pointAt(logits));
  }

  /** NaN or infinite for a place outside the ranges. */
  RealVector logits(RealVector coordinates) {
    return this == LOGITS ? coordinates : coordinates.map(State::logit);
  }

  /** Of the posterior, in these coordinates. */
  double logDensity(State state) {
    return this == LOGITS ? state.logDensity() : state.errors().logLikelihood();
  }
}
