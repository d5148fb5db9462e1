package org.thalweg.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.internal.formats.grid.Grid;
import org.thalweg.internal.formats.grid.GridFile;
import org.thalweg.internal.formats.grid.Layer;
import org.thalweg.internal.formats.table.CsvText;

/** The river network of a chain or regionalisation, with each cell's parameters from its maps. */
final class RiverMap {
  static final String NETWORK = "network.csv";

  /** The map of the cells that are unlike all gauged ones. */
  private static final String OUTSIDE_RANGE = "outside_range";

  /** Of a larger network, the cells with the largest catchments are drawn. */
  private static final int MOST_CELLS = 100_000;

  private final Folder folder;
  private final Numbers network;
  private final double[] eastings;
  private final double[] northings;

  RiverMap(Folder folder) {
    this.folder = folder;
    network = Numbers.read(folder, NETWORK);
    eastings = network.column("x");
    northings = network.column("y");
  }

  /** The network's rows after their number, and then a column map:NAME for each parameter. */
  String csv() {
    List<String> names = new ArrayList<>();
    List<double[]> maps = new ArrayList<>();
    List<String> wanted = new ArrayList<>(folder.summary().object("ranges").names());
    wanted.add(OUTSIDE_RANGE);
    for (String parameter : wanted) {
      if (folder.has(file(parameter))) {
        names.add("map:" + parameter);
        maps.add(values(parameter));
      }
    }
    double[] areas = network.column("area_km2");
    double least =
        Arrays.stream(areas).sorted().skip(Math.max(0, areas.length - MOST_CELLS)).min().orElse(0);
    StringBuilder csv = new StringBuilder();
    csv.append(new CsvText().row("cell", List.of(network.header().split(",", -1)), names));
    for (int cell = 0; cell < areas.length; cell++) {
      if (areas[cell] >= least) {
        csv.append(cell).append(',').append(network.rows().get(cell));
        for (double[] map : maps) {
          csv.append(',').append((float) map[cell]);
        }
        csv.append('\n');
      }
    }
    return csv.toString();
  }

  private static String file(String parameter) {
    return "maps/" + parameter + ".nc";
  }

  private double[] values(String parameter) {
    try (GridFile file = GridFile.open(folder.path().resolve(file(parameter)))) {
      Layer layer = file.layer(file.layerNames().get(0));
      Grid grid = layer.grid();
      double[] map = layer.values(grid, 0);
      double[] byCell = new double[eastings.length];
      Arrays.setAll(byCell, cell -> valueAt(cell, grid, map));
      return byCell;
    }
  }

  private double valueAt(int cell, Grid grid, double[] map) {
    int column = (int) Math.floor(grid.eastOfEdge(eastings[cell]) / grid.cellSize());
    int row = (int) Math.floor((grid.north() - northings[cell]) / grid.cellSize());
    boolean inside = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
    return inside ? map[row * grid.columns() + column] : Double.NaN;
  }
}
