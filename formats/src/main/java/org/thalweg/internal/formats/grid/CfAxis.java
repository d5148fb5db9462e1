package org.thalweg.internal.formats.grid;

import java.util.Locale;
import java.util.Set;

/** The ways in which NetCDF files mark a variable as one of the three axes. */
enum CfAxis {
  X,
  Y,
  TIME;

  private static final Set<String> X_NAMES =
      Set.of("lon", "long", "longitude", "x", "rlon", "easting", "projection_x_coordinate");
  private static final Set<String> Y_NAMES =
      Set.of("lat", "latitude", "y", "rlat", "northing", "projection_y_coordinate");
  private static final Set<String> TIME_NAMES = Set.of("time", "valid_time", "date");

  boolean isName(String name) {
    Set<String> names =
        switch (this) {
          case X -> X_NAMES;
          case Y -> Y_NAMES;
          case TIME -> TIME_NAMES;
        };
    return names.contains(name.toLowerCase(Locale.ROOT));
  }

  /** The name counts first, because real files have attributes that name the wrong axis. */
  boolean isCoordinate(NetcdfVariable variable) {
    for (CfAxis axis : values()) {
      if (axis.isName(variable.name())) {
        return axis == this;
      }
    }
    Attributes attributes = variable.attributes();
    String unit = attributes.text("units").orElse("").toLowerCase(Locale.ROOT);
    return attributes.text("axis").orElse("").equalsIgnoreCase(name().substring(0, 1))
        || isName(attributes.text("standard_name").orElse(""))
        || switch (this) {
          case X -> unit.matches("degrees?_?e(ast)?");
          case Y -> unit.matches("degrees?_?n(orth)?");
          case TIME -> unit.contains(" since ");
        };
  }
}
