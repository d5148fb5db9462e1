package org.thalweg;

/** An objective of your own, which a search lowers. */
@FunctionalInterface
public interface Loss {
  /**
   * How far a run is from the record. The arrays are yours, and hold pairs in order of time: those
   * days, or means of months or years, of the campaign's scored period that have an observation.
   *
   * @param simulated discharge in m³/s
   * @param observed discharge in m³/s
   * @return 0 for a perfect fit and never less; NaN ranks the run last. Several losses should be of
   *     like size, as their best compromise is the one nearest to the origin.
   */
  double of(double[] simulated, double[] observed);
}
