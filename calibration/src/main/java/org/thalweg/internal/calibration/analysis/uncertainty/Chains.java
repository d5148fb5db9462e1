package org.thalweg.internal.calibration.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Differential-evolution Markov chains that take their jumps from an archive of past states (ter
 * Braak and Vrugt 2008). Each generation is one batch.
 */
final class Chains {
  private static final List<Frame> FRAMES = List.of(Frame.values());
  private static final int ARCHIVE_EVERY = 4;
  private static final double WANTED_ACCEPTANCE = 0.25;
  private static final double TUNING_RATE = 0.2;
  private static final double JITTER = 1e-6;

  private final Function<List<RealVector>, List<State>> posterior;
  private final List<RealVector> archive;
  private final List<State> states;
  private final Random random;
  private final double[] jumps = new double[FRAMES.size()];
  private int generation;
  private int accepted;

  /** The first of the scattered points start the chains, and all of them the archive. */
  Chains(
      Function<List<RealVector>, List<State>> posterior,
      List<RealVector> scattered,
      int count,
      Random random) {
    this.posterior = posterior;
    this.random = random;
    archive = new ArrayList<>(scattered);
    states = new ArrayList<>(posterior.apply(scattered.subList(0, count)));
    Arrays.fill(jumps, 2.38 / Math.sqrt(2.0 * scattered.get(0).getDimension()));
  }

  /** Tunes the length of the jumps, and brings back chains that are stuck far below the others. */
  void burnIn(int generations) {
    for (int i = 1; i <= generations; i++) {
      accepted = 0;
      int turn = turn();
      advance();
      jumps[turn] *=
          StrictMath.exp(TUNING_RATE * ((double) accepted / states.size() - WANTED_ACCEPTANCE));
      if (i == generations / 3 || i == 2 * generations / 3) {
        State best = Collections.min(states, State.LIKELIEST_FIRST);
        // In a normal posterior, the log density lies half the dimension below its peak on average.
        double lowest = best.logDensity() - 10 - best.logits().getDimension();
        states.replaceAll(state -> state.logDensity() < lowest ? best : state);
      }
    }
    accepted = 0;
  }

  /** The states of all chains, after each of some more generations. */
  List<List<State>> sample(int generations) {
    List<List<State>> samples = new ArrayList<>();
    while (samples.size() < generations) {
      advance();
      samples.add(List.copyOf(states));
    }
    return samples;
  }

  /** The moves that were accepted since the burn-in. */
  int accepted() {
    return accepted;
  }

  /** The frames take turns, each with a length of jump of its own. */
  private int turn() {
    return generation % FRAMES.size();
  }

  /** A jump out of the ranges is refused without a run. */
  private void advance() {
    Frame frame = FRAMES.get(turn());
    List<RealVector> proposals = states.stream().map(state -> proposal(state, frame)).toList();
    List<Integer> inside =
        IntStream.range(0, states.size())
            .filter(chain -> Double.isFinite(proposals.get(chain).getL1Norm()))
            .boxed()
            .toList();
    List<State> proposed = posterior.apply(inside.stream().map(proposals::get).toList());
    for (int i = 0; i < inside.size(); i++) {
      double gain = frame.logDensity(proposed.get(i)) - frame.logDensity(states.get(inside.get(i)));
      if (StrictMath.log(random.nextDouble()) < gain) {
        states.set(inside.get(i), proposed.get(i));
        accepted++;
      }
    }
    if (++generation % ARCHIVE_EVERY == 0) {
      states.forEach(state -> archive.add(state.logits()));
    }
  }

  private RealVector proposal(State from, Frame frame) {
    double jump = jumps[turn()];
    RealVector move =
        frame
            .coordinates(remembered())
            .subtract(frame.coordinates(remembered()))
            .map(step -> jump * step + JITTER * random.nextGaussian());
    return frame.logits(frame.coordinates(from.logits()).add(move));
  }

  /** From the newer two thirds, so that the first guess of the posterior's shape is forgotten. */
  private RealVector remembered() {
    int oldest = archive.size() / 3;
    return archive.get(oldest + random.nextInt(archive.size() - oldest));
  }

  /** The R-hat of Gelman and Rubin (1992) for one coordinate, with each chain split in halves. */
  static double scaleReduction(List<List<State>> samples, int coordinate) {
    int length = samples.size() / 2;
    double[] means = new double[2 * samples.get(0).size()];
    double within = 0;
    for (int half = 0; half < means.length; half++) {
      int chain = half / 2;
      double[] values =
          samples.subList(half % 2 * length, (half % 2 + 1) * length).stream()
              .mapToDouble(states -> states.get(chain).logits().getEntry(coordinate))
              .toArray();
      means[half] = StatUtils.mean(values);
      within += StatUtils.variance(values) / means.length;
    }
    return Math.sqrt((length - 1.0) / length + StatUtils.variance(means) / within);
  }
}
