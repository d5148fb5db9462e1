package org.thalweg;

import java.util.List;
import java.util.Map;

/**
 * What a calibration found.
 *
 * @param best the run of the best parameters, or with several objectives of the best compromise
 * @param front the parameter sets that no other beats in every objective, the best first
 * @param evaluations the runs that the search made
 * @param seed repeats the search exactly, through {@link Search#withSeed}
 */
public record Result(Run best, List<Map<String, Double>> front, int evaluations, long seed) {
  /** Keeps a copy of the front. */
  public Result {
    front = front.stream().map(Run::copy).toList();
  }
}
