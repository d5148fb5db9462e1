package org.thalweg.internal.formats.netcdf;

import org.thalweg.internal.formats.grid.Grid;

/** The names and units of a map's axes. CWatM wants one naming in all the files of a run. */
public enum Axes {
  LON_LAT("lon", "lat"),
  X_Y("x", "y");

  private final String east;
  private final String north;

  Axes(String east, String north) {
    this.east = east;
    this.north = north;
  }

  /** The usual naming for a grid: longitude and latitude if its coordinates can be degrees. */
  public static Axes of(Grid grid) {
    return inDegrees(grid) ? LON_LAT : X_Y;
  }

  /** Whether all of a grid's cell centres lie within the range of longitudes and latitudes. */
  public static boolean inDegrees(Grid grid) {
    return grid.cellSize() <= 10
        && grid.x(0) >= -360
        && grid.x(grid.columns() - 1) <= 360
        && grid.y(0) <= 90
        && grid.y(grid.rows() - 1) >= -90;
  }

  String east() {
    return east;
  }

  String north() {
    return north;
  }
}
