package org.thalweg.internal.formats.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thalweg.internal.formats.grid.NetcdfVariable.Dimension;
import org.thalweg.internal.formats.text.Decimals;
import org.thalweg.internal.formats.time.DatedValues;

/**
 * The values in time of one NetCDF variable at one station.
 *
 * @param station its identifier, or its position from 1; empty if the variable has no stations
 */
public record PointSeries(
    String variable, String station, String units, Supplier<DatedValues> values) {
  private static final long MOST_VALUES = Runtime.getRuntime().maxMemory() / 32;

  /** Hands all series of a file to a reader, which can ask for values while the file is open. */
  public static <T> T read(Path file, Function<List<PointSeries>, T> reader) {
    try (GridFile open = GridFile.open(file)) {
      List<PointSeries> all = new ArrayList<>();
      if (open instanceof CfFile netcdf) {
        for (NetcdfVariable variable : netcdf.variables()) {
          all.addAll(of(variable, netcdf, file));
        }
      }
      return reader.apply(all);
    } catch (IOException e) {
      throw GridFormat.unreadable(file, e);
    }
  }

  /** None unless the variable runs over time and at most one other dimension. */
  private static List<PointSeries> of(NetcdfVariable variable, CfFile netcdf, Path file)
      throws IOException {
    List<Dimension> dimensions = variable.dimensions();
    int time =
        IntStream.range(0, dimensions.size())
            .filter(i -> dimensions.get(i).name().matches("(?i).*(time|date).*|t"))
            .findFirst()
            .orElse(-1);
    int[] others =
        IntStream.range(0, dimensions.size())
            .filter(i -> i != time && dimensions.get(i).length() != 1)
            .toArray();
    if (time < 0
        || others.length > 1
        || variable.name().matches("(?i)(time|date|t)(_?b(ou)?nds)?")) {
      return List.of();
    }
    int steps = dimensions.get(time).length();
    List<String> stations =
        others.length == 0 ? List.of("") : identifiers(dimensions.get(others[0]), netcdf);
    boolean timeFirst = others.length == 0 || time < others[0];
    List<PointSeries> series = new ArrayList<>();
    for (String station : stations) {
      int first = series.size() * (timeFirst ? 1 : steps);
      int stride = timeFirst ? stations.size() : 1;
      Supplier<DatedValues> values =
          () -> {
            double[] all = decoded(variable, (long) steps * stations.size(), file);
            return new DatedValues(
                netcdf.times(variable, time),
                IntStream.range(0, steps).mapToObj(i -> all[first + i * stride]).toList());
          };
      series.add(
          new PointSeries(
              variable.name(), station, variable.attributes().text("units").orElse(""), values));
    }
    return series;
  }

  private static double[] decoded(NetcdfVariable variable, long size, Path file) {
    try {
      if (size > MOST_VALUES) {
        throw new IOException(variable.name() + " does not fit in memory");
      }
      return variable.decoded();
    } catch (IOException | RuntimeException e) {
      throw GridFormat.unreadable(file, e);
    }
  }

  private static List<String> identifiers(Dimension stations, CfFile netcdf) throws IOException {
    Optional<NetcdfVariable> coordinate =
        netcdf.variables().stream()
            .filter(
                variable ->
                    variable.name().equals(stations.name())
                        && variable.dimensions().equals(List.of(stations)))
            .findFirst();
    double[] ids = coordinate.isPresent() ? coordinate.get().decoded() : new double[0];
    return IntStream.range(0, stations.length())
        .mapToObj(
            i ->
                i < ids.length && Double.isFinite(ids[i]) ? spell(ids[i]) : Integer.toString(i + 1))
        .toList();
  }

  private static String spell(double id) {
    return id == Math.rint(id) ? Long.toString((long) id) : Decimals.brief(id);
  }
}
