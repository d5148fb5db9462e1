package org.thalweg.internal.model.lanes;

import static jdk.incubator.vector.DoubleVector.SPECIES_PREFERRED;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.thalweg.internal.model.lanes.Shapes.DOUBLE;

import jdk.incubator.vector.DoubleVector;

/** The moves of {@link Rows}, for rows that are a whole number of vectors long. */
public final class RowVectors extends Rows {
  private static final int LANES = SPECIES_PREFERRED.length();

  @Override
  int step() {
    return LANES;
  }

  @Override
  public void spread(double[] byCell, int[] cells, int members, Doubles target) {
    double[] array = target.array();
    for (int member = 0; member < members; member += LANES) {
      for (int row = 0; row < cells.length; row++) {
        DOUBLE
            .cast(broadcast(SPECIES_PREFERRED, byCell[cells[row]]))
            .intoArray(array, row * members + member + Doubles.LEAD);
      }
    }
  }

  @Override
  void sum(double[] source, int[] pairs, int from, int to, double[] target) {
    for (int n = from; n < to; n++) {
      DoubleVector first = DOUBLE.cast(fromArray(SPECIES_PREFERRED, source, pairs[2 * n]));
      DOUBLE
          .cast(first.add(fromArray(SPECIES_PREFERRED, source, pairs[2 * n + 1])))
          .intoArray(target, n * LANES + Doubles.LEAD);
    }
  }

  @Override
  void add(double[] source, int[] pairs, int from, int to, double[] target) {
    for (int n = from; n < to; n++) {
      DoubleVector first = DOUBLE.cast(fromArray(SPECIES_PREFERRED, target, pairs[2 * n]));
      DOUBLE
          .cast(first.add(fromArray(SPECIES_PREFERRED, source, pairs[2 * n + 1])))
          .intoArray(target, pairs[2 * n]);
    }
  }
}
