package org.thalweg.internal.model.lanes;

import static org.thalweg.internal.model.lanes.FloatPowers.powerOfShare;

/** Raises shares to a power, in a pass of its own so that it runs on all the lanes of floats. */
public final class Exponentiation {
  final Floats exponent;

  public Exponentiation(Floats exponent) {
    this.exponent = exponent;
  }

  /** Replaces each value, which must lie between 0 and 1, by its power. */
  public void apply(Floats values, Span span) {
    ExponentiationKernels.raise(this, span, values);
  }

  @Kernel
  void raise(int i, Floats values) {
    float base = values.get(i);
    values.set(i, powerOfShare(base, exponent.get(i)));
  }
}
