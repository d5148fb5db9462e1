package org.thalweg.internal.formats.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.internal.formats.time.Day;
import ucar.ma2.Array;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFileWriter;
import ucar.nc2.Variable;

/** An open file that a {@link NetcdfLayout} created. It holds one map in memory at a time. */
public final class NetcdfWriter implements AutoCloseable {
  private final NetcdfFileWriter out;
  private final String location;
  private final List<Variable> variables;
  private final @Nullable TimeAxis time;
  private final MapBuffer buffer;
  private int records;

  NetcdfWriter(
      NetcdfFileWriter out, List<Variable> variables, @Nullable TimeAxis time, MapBuffer buffer) {
    this.out = out;
    this.location = out.getNetcdfFile().getLocation();
    this.variables = variables;
    this.time = time;
    this.buffer = buffer;
  }

  /** Adds a record: one map for each variable, in the layout's order. NaN is missing. */
  public void append(Day day, double[]... maps) {
    if (time == null) {
      throw new IllegalStateException(location + " has no time axis");
    }
    writeMaps(new int[] {records, 0, 0}, maps);
    put(
        out.findVariable(TimeAxis.NAME),
        new int[] {records},
        Array.factory(new double[] {time.stamp(day)}));
    records++;
  }

  void write(double[]... maps) {
    if (time != null) {
      throw new IllegalStateException(location + " has a time axis, so its maps need a date");
    }
    writeMaps(new int[] {0, 0}, maps);
  }

  private void writeMaps(int[] origin, double[][] maps) {
    if (maps.length != variables.size()) {
      throw new IllegalArgumentException(
          maps.length + " maps for " + variables.size() + " variables");
    }
    for (int i = 0; i < maps.length; i++) {
      put(variables.get(i), origin, buffer.of(maps[i]));
    }
  }

  private void put(Variable variable, int[] origin, Array values) {
    try {
      out.write(variable, origin, values);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + location, e);
    } catch (InvalidRangeException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + location, e);
    }
  }
}
