package org.thalweg.internal.model.watergap.use;

/** Irrigated land with one calendar. */
interface Crop {
  /** The irrigated m² of a cell. */
  double area(int cell);

  /** The crop coefficient, which is 0 out of season. */
  double coefficient(int cell, int dayOfYear);

  /** The days over which precipitation is averaged, as the soil holds it. */
  int rainDays();
}
