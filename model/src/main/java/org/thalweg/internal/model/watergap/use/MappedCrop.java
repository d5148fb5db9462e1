package org.thalweg.internal.model.watergap.use;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.internal.model.basin.Stack;
import org.thalweg.internal.model.watergap.input.Sources;

/** One of CWatM's two irrigated covers, in season while its coefficient exceeds bare soil's. */
final class MappedCrop implements Crop {
  private static final int DAYS_PER_RECORD = 10;
  private static final double MARGIN = 1e-6;

  private final double[] area;
  private final double[] bareSoil;
  private final List<double[]> coefficients;

  MappedCrop(Sources sources, String cover, int year) {
    double[] share = sources.yearly("fractionLandcover", "frac" + cover, year);
    double[] cellArea = sources.basin().cellArea();
    area = sources.byCell(cell -> share[cell] * cellArea[cell]);
    bareSoil = sources.fixed("minCropKC");
    Stack stack = sources.basin().maps().stack(key(cover));
    coefficients = IntStream.rangeClosed(0, 365 / DAYS_PER_RECORD).mapToObj(stack::record).toList();
  }

  static String key(String cover) {
    return cover + "_cropCoefficientNC";
  }

  @Override
  public double area(int cell) {
    return area[cell];
  }

  @Override
  public double coefficient(int cell, int dayOfYear) {
    double coefficient = coefficients.get((dayOfYear - 1) / DAYS_PER_RECORD)[cell];
    return coefficient > bareSoil[cell] + MARGIN ? coefficient : 0;
  }

  @Override
  public int rainDays() {
    return Irrigation.RAIN_DAYS;
  }
}
