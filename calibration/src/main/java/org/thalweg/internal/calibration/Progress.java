package org.thalweg.internal.calibration;

/** Hears from a search before its first generation and after each, on the search's own thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = status -> {};

  /**
   * Where a search stands.
   *
   * @param evaluated all evaluations so far, those from a checkpoint included
   * @param label what the score is
   * @param score that of the best set so far, or NaN
   */
  record Status(int evaluated, int budget, String label, double score) {}

  void report(Status status);
}
