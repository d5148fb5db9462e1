package org.thalweg.internal.model.lanes;

/** A thread's buffers for the values that pass from one part of a long kernel to the next. */
public final class Spill {
  /** The columns that the parts take at a time, to keep their values in the cache: a power of 2. */
  public static final int COLUMNS = 512;

  /** From one value's place to the next. The gap keeps them in different sets of the cache. */
  public static final int STRIDE = COLUMNS + 2 * Span.WIDEST;

  private static final ThreadLocal<Spill> OWN = ThreadLocal.withInitial(() -> new Spill(16));

  private final int slots;
  public final double[] doubles;
  public final long[] longs;
  public final float[] floats;
  public final int[] ints;

  private Spill(int slots) {
    this.slots = slots;
    doubles = new double[slots * STRIDE];
    longs = new long[slots * STRIDE];
    floats = new float[slots * STRIDE];
    ints = new int[slots * STRIDE];
  }

  /** Buffers for so many values. */
  public static Spill ofThisThread(int slots) {
    Spill spill = OWN.get();
    if (spill.slots < slots) {
      spill = new Spill(slots);
      OWN.set(spill);
    }
    return spill;
  }
}
