package org.thalweg.internal.model.engine;

/** So many passes through the first days of a run, which fill the stores and are not reported. */
public record SpinUp(int passes, int days) {
  public static final SpinUp NONE = new SpinUp(0, 0);

  int length() {
    return passes * days;
  }
}
