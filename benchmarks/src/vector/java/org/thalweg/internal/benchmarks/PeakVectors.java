package org.thalweg.internal.benchmarks;

import static jdk.incubator.vector.DoubleVector.SPECIES_PREFERRED;

import jdk.incubator.vector.DoubleVector;

/**
 * The limit on the widest vectors. The sums are twelve variables so that they stay in registers.
 */
public final class PeakVectors extends Peak {
  @Override
  int doubleLanes() {
    return SPECIES_PREFERRED.length();
  }

  @Override
  void multiplyAdd(double[] sums, int steps) {
    int lanes = SPECIES_PREFERRED.length();
    DoubleVector half = DoubleVector.broadcast(SPECIES_PREFERRED, 0.5);
    DoubleVector a = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 0);
    DoubleVector b = DoubleVector.fromArray(SPECIES_PREFERRED, sums, lanes);
    DoubleVector c = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 2 * lanes);
    DoubleVector d = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 3 * lanes);
    DoubleVector e = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 4 * lanes);
    DoubleVector f = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 5 * lanes);
    DoubleVector g = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 6 * lanes);
    DoubleVector h = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 7 * lanes);
    DoubleVector i = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 8 * lanes);
    DoubleVector j = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 9 * lanes);
    DoubleVector k = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 10 * lanes);
    DoubleVector l = DoubleVector.fromArray(SPECIES_PREFERRED, sums, 11 * lanes);
    for (int step = 0; step < steps; step++) {
      a = a.fma(half, half);
      b = b.fma(half, half);
      c = c.fma(half, half);
      d = d.fma(half, half);
      e = e.fma(half, half);
      f = f.fma(half, half);
      g = g.fma(half, half);
      h = h.fma(half, half);
      i = i.fma(half, half);
      j = j.fma(half, half);
      k = k.fma(half, half);
      l = l.fma(half, half);
    }
    a.add(b)
        .add(c)
        .add(d)
        .add(e)
        .add(f)
        .add(g)
        .add(h)
        .add(i)
        .add(j)
        .add(k)
        .add(l)
        .intoArray(sums, 0);
  }
}
