package org.thalweg.internal.model.basin;

/** A quantity for each day of the run and each cell. */
@FunctionalInterface
interface DailyField {
  /** By day, then by cell. The caller may change the arrays. */
  double[][] read(int firstStep, int days);
}
