package org.thalweg.internal.objectives;

import java.util.Locale;

/** What is done to both sides of a pair before scoring. */
public enum Transform {
  PLAIN(""),
  SQRT("square-root "),
  LOG("log "),
  INVERSE("inverse "),
  /** Less the series' own mean, for records such as storage whose zero is arbitrary. */
  ANOMALY("anomalies of ");

  /** Of the observed mean, added before a log or inverse (Pushpalatha et al., 2012). */
  private static final double OFFSET_SHARE = 0.01;

  private final String prefix;

  Transform(String prefix) {
    this.prefix = prefix;
  }

  String describe(String quantity) {
    return prefix + quantity;
  }

  /** Transforms values in place. */
  double[] apply(double[] values, double observedMean) {
    double offset = this == ANOMALY ? -Moments.mean(values) : OFFSET_SHARE * observedMean;
    for (int i = 0; this != PLAIN && i < values.length; i++) {
      values[i] =
          switch (this) {
            case PLAIN -> values[i];
            case SQRT -> Math.sqrt(values[i]);
            case LOG -> StrictMath.log(values[i] + offset);
            case INVERSE -> 1 / (values[i] + offset);
            case ANOMALY -> values[i] + offset;
          };
    }
    return values;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
