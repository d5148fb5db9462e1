package org.thalweg.internal.model.lanes;

import org.jspecify.annotations.Nullable;

/**
 * A flux that only outputs need. Until somebody watches it, kernels neither compute nor keep it.
 */
public final class Probe {
  private final int columns;
  private @Nullable Doubles values;

  public Probe(int columns) {
    this.columns = columns;
  }

  /** Starts to keep the values, and returns where they will be. */
  public Doubles watch() {
    if (values == null) {
      values = new Doubles(columns);
    }
    return values;
  }

  public boolean isWatched() {
    return values != null;
  }

  public void report(int i, double value) {
    if (values != null) {
      values.set(i, value);
    }
  }

  public void accumulate(int i, double value) {
    if (values != null) {
      values.add(i, value);
    }
  }

  /** The storage, for vector loops. */
  public double @Nullable [] array() {
    return values == null ? null : values.array();
  }
}
