package org.thalweg.internal.calibration.search;

import java.util.Arrays;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;

/**
 * CMA-ES (Hansen and Ostermeier, 2001). It roams without bounds, and a cosine folds its space into
 * the cube, so an optimum on a bound looks like any other. Once the population has shrunk to a
 * point, it starts afresh.
 */
final class Cmaes extends MoeaSearch {
  private static final double FIRST_STEP = 0.2;
  private static final double FAR = 1e9;
  private static final double CONVERGED = 1e-9;

  /** The framework's sign for "choose the usual value". */
  private static final int USUAL = -1;

  private final int population;
  private CMAES algorithm;
  private double spread = Double.POSITIVE_INFINITY;

  Cmaes(int dimensions, int population) {
    super(dimensions, 1);
    this.population = population;
    algorithm = fresh();
  }

  private CMAES fresh() {
    double[] middle = new double[numberOfVariables];
    Arrays.fill(middle, 0.5);
    return new CMAES(
        this,
        population,
        null,
        new NondominatedPopulation(),
        middle,
        false,
        USUAL,
        USUAL,
        USUAL,
        USUAL,
        USUAL,
        FIRST_STEP,
        0) {
      @Override
      public void evaluateAll(Iterable<Solution> solutions) {
        evaluateBatch(solutions);
        spread = spread(solutions);
      }
    };
  }

  private static double spread(Iterable<Solution> solutions) {
    double first = solutions.iterator().next().getObjectiveValue(0);
    double spread = 0;
    for (Solution solution : solutions) {
      spread = Math.max(spread, Math.abs(solution.getObjectiveValue(0) - first));
    }
    return spread;
  }

  @Override
  void advance() {
    if (spread < CONVERGED || algorithm.getSigma() > 1e3) {
      algorithm = fresh();
    }
    algorithm.step();
  }

  @Override
  RealVariable newVariable() {
    return new RealVariable(-FAR, FAR);
  }

  @Override
  double coordinate(double variable) {
    return (1 - StrictMath.cos(Math.PI * variable)) / 2;
  }

  @Override
  double variable(double coordinate) {
    return StrictMath.acos(1 - 2 * coordinate) / Math.PI;
  }
}
