package org.thalweg.internal.calibration.analysis.uncertainty;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The parameter sets that one method leaves, and the flows that follow from them.
 *
 * @param method as in the names of keys, files and columns
 * @param points equally likely points of the unit cube
 * @param bands by the prefix of their columns; the method's own name has the one to be judged
 * @param samples the text of its table of sets
 * @param details its own keys of the summary
 * @param byParameter its own keys for each free parameter, in their order
 */
record Ensemble(
    String method,
    List<double[]> points,
    Map<String, Band> bands,
    String samples,
    Map<String, Object> details,
    List<Map<String, Double>> byParameter,
    List<String> warnings) {
  Band band() {
    return Objects.requireNonNull(bands.get(method));
  }
}
