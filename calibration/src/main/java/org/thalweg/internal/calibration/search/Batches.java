package org.thalweg.internal.calibration.search;

import java.util.List;

/** Evaluates what a search proposes. */
@FunctionalInterface
public interface Batches {
  /**
   * A candidate for each point, in order. It may lie elsewhere than was proposed, as the start
   * values and the runs of a checkpoint do, and the search goes on from where it lies.
   */
  List<Candidate> evaluate(List<double[]> points);
}
