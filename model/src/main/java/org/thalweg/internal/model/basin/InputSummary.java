package org.thalweg.internal.model.basin;

import java.util.List;

/**
 * The values of one input inside the basin, as its files have them. Without any, the three
 * statistics are NaN.
 *
 * @param sources its files, which share a key and a variable
 * @param unit as the file gives it, or empty
 * @param gaps how many values are missing, over all cells and records
 */
public record InputSummary(List<Input> sources, String unit, int records, Range range, long gaps) {
  /** The least, mean and greatest value. */
  public record Range(double min, double mean, double max) {}

  public String key() {
    return sources.get(0).key();
  }
}
