package org.thalweg.internal.calibration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.internal.formats.InputException;

/** Makes sure that a checkpoint belongs to the calibration that is to go on from it. */
record Resumption(Calibration calibration, String place) {
  /** Allows for a later release that rounds differently. */
  private static final double TOLERANCE = 1e-4;

  private static final String NOTHING = "not set";

  void check(Checkpoint checkpoint, Evaluation evaluation) {
    long seed = calibration.search().seed().orElse(checkpoint.seed());
    if (seed != checkpoint.seed()) {
      throw changed("the seed was " + checkpoint.seed() + " and is now " + seed);
    }
    Map<String, String> identity = calibration.identity();
    Set<String> keys = new LinkedHashSet<>(identity.keySet());
    keys.addAll(checkpoint.identity().keySet());
    for (String key : keys) {
      String then = checkpoint.identity().getOrDefault(key, NOTHING);
      String now = identity.getOrDefault(key, NOTHING);
      if (!then.equals(now)) {
        throw changed("the " + key + " has changed (it was " + then + ", and is now " + now + ")");
      }
    }
    checkpoint.runs().stream()
        .filter(run -> !run.scores().hasGaps())
        .findFirst()
        .ifPresent(run -> repeat(run, evaluation));
  }

  /** One run tells of changes that no checksum covers, such as in the flow from upstream. */
  private void repeat(Checkpoint.Run run, Evaluation evaluation) {
    double[] then = run.scores().byCriterion();
    double[] now =
        evaluation.of(List.of(calibration.space().set(run.point()))).get(0).byCriterion();
    for (int i = 0; i < then.length; i++) {
      if (!(Math.abs(now[i] - then[i]) <= TOLERANCE * Math.max(1, Math.abs(then[i])))) {
        throw changed(
            "the model's inputs have changed (a set that scored "
                + then[i]
                + " now scores "
                + now[i]
                + ")");
      }
    }
  }

  private InputException changed(String what) {
    return new InputException(
        place,
        "the search cannot be resumed, because " + what,
        "Give the same inputs and flags as before, or start afresh with --force or another --out.");
  }
}
