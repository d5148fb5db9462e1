package org.thalweg.internal.formats.grid;

/**
 * A rectangle of square cells, in map units. Rows count from the north and columns from the west;
 * {@code west} and {@code north} are edges, not centres.
 */
public record Grid(int columns, int rows, double cellSize, double west, double north) {
  public double x(int column) {
    return west + (column + 0.5) * cellSize;
  }

  public double y(int row) {
    return north - (row + 0.5) * cellSize;
  }
}
