package org.thalweg.internal.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.thalweg.internal.calibration.search.Candidate;
import org.thalweg.internal.calibration.search.Limits;

/** Every trial of a search, and the best one after each generation. */
public final class History {
  /**
   * The state after one generation.
   *
   * @param evaluated the trials up to its end
   */
  public record Generation(int number, int evaluated, Trial best) {}

  private final List<Trial> trials = new ArrayList<>();
  private final List<Generation> generations = new ArrayList<>();
  private double distanceAtGain = Double.POSITIVE_INFINITY;
  private int evaluatedAtGain;
  private boolean settled;

  History() {}

  void add(List<Trial> batch) {
    Trial best = generations.isEmpty() ? batch.get(0) : best();
    for (Trial trial : batch) {
      trials.add(trial);
      best = trial.candidate().distance() < best.candidate().distance() ? trial : best;
    }
    generations.add(new Generation(generations.size(), trials.size(), best));
    if (best.candidate().distance() < distanceAtGain - Limits.GAIN) {
      distanceAtGain = best.candidate().distance();
      evaluatedAtGain = trials.size();
    }
  }

  /** Makes the last trial the result, for a calibration that does not go by the scores. */
  void settle() {
    settled = true;
    generations.replaceAll(
        each -> new Generation(each.number(), each.evaluated(), trials.get(each.evaluated() - 1)));
  }

  public List<Trial> trials() {
    return Collections.unmodifiableList(trials);
  }

  public List<Generation> generations() {
    return Collections.unmodifiableList(generations);
  }

  /** The trial nearest to the ideal; of equals, the earliest. */
  public Trial best() {
    return generations.get(generations.size() - 1).best();
  }

  /** The trials that gave no score. */
  public List<Trial> failures() {
    return trials.stream().filter(trial -> trial.candidate().failed()).toList();
  }

  /** The trials that no other equals or beats in every loss, the best compromise first. */
  public List<Trial> front() {
    if (settled) {
      return List.of(best());
    }
    List<Trial> front = new ArrayList<>();
    // Whatever beats a trial is nearer to the ideal, and so comes before it.
    for (Trial trial :
        trials.stream()
            .sorted(Comparator.comparing(Trial::candidate, Candidate.BEST_FIRST))
            .toList()) {
      if (front.stream().noneMatch(other -> other.candidate().covers(trial.candidate()))) {
        front.add(trial);
      }
    }
    return front;
  }

  int sinceGain() {
    return trials.size() - evaluatedAtGain;
  }
}
