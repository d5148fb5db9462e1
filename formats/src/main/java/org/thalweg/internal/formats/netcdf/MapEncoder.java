package org.thalweg.internal.formats.netcdf;

import java.nio.ByteBuffer;
import org.thalweg.internal.formats.grid.Grid;

/** Lays the values of cells out on their grid, as the bytes of a NetCDF-3 variable. */
final class MapEncoder {
  /** Marks a missing value, as in CWatM's files. */
  static final double FILL = 1e20;

  private final boolean float64;
  private final int[] positions;
  private final ByteBuffer map;

  MapEncoder(Grid grid, int[] positions, boolean float64) {
    this.float64 = float64;
    this.positions = positions;
    int size = grid.rows() * grid.columns();
    map = ByteBuffer.allocate(Math.multiplyExact(size, float64 ? Double.BYTES : Float.BYTES));
    for (int position = 0; position < size; position++) {
      put(position, FILL);
    }
  }

  int bytes() {
    return map.capacity();
  }

  /** The map of the given values, valid until the next call. */
  byte[] encode(double[] values) {
    if (values.length != positions.length) {
      throw new IllegalArgumentException(
          values.length + " values for " + positions.length + " cells");
    }
    for (int cell = 0; cell < values.length; cell++) {
      put(positions[cell], Double.isNaN(values[cell]) ? FILL : values[cell]);
    }
    return map.array();
  }

  private void put(int position, double value) {
    if (float64) {
      map.putDouble(position * Double.BYTES, value);
    } else {
      map.putFloat(position * Float.BYTES, (float) value);
    }
  }
}
