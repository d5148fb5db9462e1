package org.thalweg.internal.model.watergap.land;

import static org.thalweg.internal.model.lanes.Lanes.positive;

import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Kernel;

/** The day's weather in each column. */
public final class Atmosphere {
  /** In mm/d. */
  public final Doubles precipitation;

  /** In °C. */
  public final Doubles temperature;

  /** Potential evapotranspiration of the land in mm/d. */
  public final Doubles landDemand;

  /** Potential evaporation from open water in mm/d. */
  public final Doubles waterDemand;

  public Atmosphere(Columns columns) {
    precipitation = columns.doubles();
    temperature = columns.doubles();
    landDemand = columns.doubles();
    waterDemand = columns.doubles();
  }

  @Kernel
  void scale(int i, Doubles precipitationUnit, Doubles evaporationUnit) {
    double unit = evaporationUnit.get(i);
    precipitation.set(i, precipitation.get(i) * precipitationUnit.get(i));
    landDemand.set(i, positive(landDemand.get(i) * unit));
    waterDemand.set(i, positive(waterDemand.get(i) * unit));
  }
}
