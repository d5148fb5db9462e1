package org.thalweg.internal.calibration.search;

import java.util.Random;

/**
 * A way to look for the point of the unit cube with the least losses. It draws only on the random
 * numbers and the candidates that it is handed, so feeding it the same again restores its state.
 */
public interface Search {
  /** Takes the search one step further, by evaluating one batch or a few. */
  void step(Batches batches, Random random);
}
