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
    return grid.inDegrees() ? LON_LAT : X_Y;
  }

  String east() {
    return east;
  }

  String north() {
    return north;
  }
}
