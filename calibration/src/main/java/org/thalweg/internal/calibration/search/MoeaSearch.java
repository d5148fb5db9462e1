package org.thalweg.internal.calibration.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * A search of the MOEA Framework. Its algorithms evaluate one solution after another, so each
 * subclass sends their {@code evaluateAll} to {@link #evaluateBatch}.
 */
abstract class MoeaSearch extends AbstractProblem implements Search {
  private @Nullable Batches batches;

  /** With one objective, the algorithm sees a candidate's distance in place of its losses. */
  MoeaSearch(int dimensions, int objectives) {
    super(dimensions, objectives);
  }

  /** Takes one step of the algorithm. */
  abstract void advance();

  RealVariable newVariable() {
    return new RealVariable(0, 1);
  }

  double coordinate(double variable) {
    return variable;
  }

  double variable(double coordinate) {
    return coordinate;
  }

  @Override
  public final void step(Batches batches, Random random) {
    this.batches = batches;
    PRNG.setSeed(random.nextLong()); // The framework keeps one generator for each thread.
    advance();
  }

  @Override
  public final Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, newVariable());
    }
    return solution;
  }

  @Override
  public final void evaluate(Solution solution) {
    evaluateBatch(List.of(solution));
  }

  final void evaluateBatch(Iterable<Solution> solutions) {
    List<double[]> points = new ArrayList<>();
    for (Solution solution : solutions) {
      points.add(Arrays.stream(RealVariable.getReal(solution)).map(this::coordinate).toArray());
    }
    List<Candidate> candidates = Objects.requireNonNull(batches).evaluate(points);
    int index = 0;
    for (Solution solution : solutions) {
      Candidate candidate = candidates.get(index);
      double[] point = candidate.point();
      if (!Arrays.equals(point, points.get(index))) {
        RealVariable.setReal(solution, Arrays.stream(point).map(this::variable).toArray());
      }
      solution.setObjectiveValues(
          numberOfObjectives == 1 ? new double[] {candidate.distance()} : candidate.losses());
      index++;
    }
  }
}
