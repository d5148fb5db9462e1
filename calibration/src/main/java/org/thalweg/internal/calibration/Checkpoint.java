package org.thalweg.internal.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** All that is needed to resume a search: its seed, what it is about, and every run so far. */
final class Checkpoint {
  /** A point that was evaluated. */
  static final class Run {
    private final double[] point;
    private final Scores scores;

    Run(double[] point, Scores scores) {
      this.point = point.clone();
      this.scores = scores;
    }

    double[] point() {
      return point.clone();
    }

    Scores scores() {
      return scores;
    }
  }

  private final long seed;
  private final Map<String, String> identity;
  private final List<Run> runs = new ArrayList<>();

  Checkpoint(long seed, Map<String, String> identity) {
    this.seed = seed;
    this.identity = identity;
  }

  long seed() {
    return seed;
  }

  Map<String, String> identity() {
    return identity;
  }

  List<Run> runs() {
    return Collections.unmodifiableList(runs);
  }

  void add(Run run) {
    runs.add(run);
  }
}
