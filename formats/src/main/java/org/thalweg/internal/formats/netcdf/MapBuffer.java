package org.thalweg.internal.formats.netcdf;

import org.jspecify.annotations.Nullable;
import org.thalweg.internal.formats.grid.Grid;
import ucar.ma2.Array;
import ucar.ma2.DataType;

/** Lays the values of cells out on their grid, in the type of the file. */
final class MapBuffer {
  /** Marks a missing value, as in CWatM's files. */
  private static final double FILL = 1e20;

  private final Array map;
  private final int @Nullable [] positions;

  MapBuffer(Grid grid, DataType type, int @Nullable [] positions, boolean timed) {
    int[] shape =
        timed
            ? new int[] {1, grid.rows(), grid.columns()}
            : new int[] {grid.rows(), grid.columns()};
    this.map = Array.factory(type, shape);
    this.positions = positions;
    for (int i = 0; i < map.getSize(); i++) {
      map.setDouble(i, FILL);
    }
  }

  static Number fillValue(DataType type) {
    if (type == DataType.FLOAT) {
      return (float) FILL;
    }
    return FILL;
  }

  /** The map of the given values, valid until the next call. */
  Array of(double[] values) {
    long expected = positions == null ? map.getSize() : positions.length;
    if (values.length != expected) {
      throw new IllegalArgumentException(values.length + " values for " + expected + " cells");
    }
    for (int cell = 0; cell < values.length; cell++) {
      double value = values[cell];
      map.setDouble(positions == null ? cell : positions[cell], Double.isNaN(value) ? FILL : value);
    }
    return map;
  }
}
