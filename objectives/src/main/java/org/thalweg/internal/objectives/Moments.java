package org.thalweg.internal.objectives;

/** The means, spreads and errors of paired values, of which most scores are made. */
final class Moments {
  private final double meanSimulated;
  private final double meanObserved;
  private final double varianceSimulated;
  private final double varianceObserved;
  private final double covariance;
  private final double meanSquaredError;

  Moments(double[] simulated, double[] observed) {
    meanSimulated = mean(simulated);
    meanObserved = mean(observed);
    double simulatedSquares = 0;
    double observedSquares = 0;
    double products = 0;
    double errors = 0;
    for (int i = 0; i < observed.length; i++) {
      double s = simulated[i] - meanSimulated;
      double o = observed[i] - meanObserved;
      double error = simulated[i] - observed[i];
      simulatedSquares += s * s;
      observedSquares += o * o;
      products += s * o;
      errors += error * error;
    }
    varianceSimulated = simulatedSquares / observed.length;
    varianceObserved = observedSquares / observed.length;
    covariance = products / observed.length;
    meanSquaredError = errors / observed.length;
  }

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** One less the distance of three parts from their ideal of 1: the form of every KGE. */
  static double efficiency(double correlation, double bias, double variability) {
    return 1 - Math.sqrt(square(correlation - 1) + square(bias - 1) + square(variability - 1));
  }

  private static double square(double value) {
    return value * value;
  }

  /** Pearson's r. */
  double correlation() {
    return covariance / Math.sqrt(varianceSimulated * varianceObserved);
  }

  /** β, the ratio of the means. */
  double beta() {
    return meanSimulated / meanObserved;
  }

  /** α, the ratio of the standard deviations. */
  double alpha() {
    return Math.sqrt(varianceSimulated / varianceObserved);
  }

  /** γ, the ratio of the coefficients of variation. */
  double gamma() {
    return alpha() / beta();
  }

  /** Kling, Fuchs and Paulin (2012). */
  double kgePrime() {
    return efficiency(correlation(), beta(), gamma());
  }

  /** Gupta, Kling, Yilmaz and Martinez (2009). */
  double kge2009() {
    return efficiency(correlation(), beta(), alpha());
  }

  /** Nash and Sutcliffe (1970). */
  double nse() {
    return 1 - meanSquaredError / varianceObserved;
  }

  double rmse() {
    return Math.sqrt(meanSquaredError);
  }

  /** Positive if the simulation is too high. */
  double percentBias() {
    return 100 * (beta() - 1);
  }

  double observedDeviation() {
    return Math.sqrt(varianceObserved);
  }
}
