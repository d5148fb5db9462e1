package org.thalweg.internal.model.cwatm.land;

import org.thalweg.internal.model.basin.ForcingBlock;
import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.engine.Inputs;
import org.thalweg.internal.model.engine.Quantity;
import org.thalweg.internal.model.engine.Readings;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Kernel;

/** The day's weather in each column. */
final class Weather {
  /**
   * The factors that lead from the forcing files to demands on the ground.
   *
   * @param cropFactor on all potential evapotranspiration
   * @param bareSoilFactor the least crop coefficient, which is that of bare soil
   */
  record Parameters(
      Quantity precipitationUnit,
      Quantity evaporationUnit,
      Quantity cropFactor,
      Quantity bareSoilFactor) {
    static Parameters read(Inputs inputs) {
      return new Parameters(
          inputs.quantity("precipitation_coversion"),
          inputs.basin().forcing().evaporationIsComputed()
              ? Quantity.ONE
              : inputs.quantity("evaporation_coversion"),
          inputs.quantity("crop_correct"),
          inputs.quantity("minCropKC"));
    }
  }

  private final Columns columns;
  final Doubles precipitationUnit;
  final Doubles evaporationUnit;
  final Doubles groundFactor;

  /** In m/d. */
  final Doubles precipitation;

  /** The daily mean in °C. */
  final Doubles temperature;

  /** Reference evapotranspiration in m/d. */
  final Doubles reference;

  /** Potential evaporation from open water in m/d. */
  final Doubles openWater;

  /** What the air can still take from the ground in m/d; snow and paddy water lower it. */
  final Doubles groundDemand;

  Weather(Parameters parameters, Columns columns) {
    this.columns = columns;
    precipitationUnit = columns.constant(parameters.precipitationUnit());
    evaporationUnit = columns.constant(parameters.evaporationUnit());
    groundFactor = columns.constant(parameters.cropFactor().times(parameters.bareSoilFactor()));
    precipitation = columns.doubles();
    temperature = columns.doubles();
    reference = columns.doubles();
    openWater = columns.doubles();
    groundDemand = columns.doubles();
  }

  void step(int step, ForcingBlock forcing) {
    columns.spread(forcing.precipitation(step), precipitation);
    columns.spread(forcing.temperature(step), temperature);
    columns.spread(forcing.referenceEvapotranspiration(step), reference);
    columns.spread(forcing.openWaterEvaporation(step), openWater);
    WeatherKernels.convertUnits(this, columns.all());
  }

  @Kernel
  void convertUnits(int i) {
    double unit = evaporationUnit.get(i);
    double grass = reference.get(i) * unit;
    precipitation.set(i, precipitation.get(i) * precipitationUnit.get(i));
    openWater.set(i, openWater.get(i) * unit);
    reference.set(i, grass);
    groundDemand.set(i, groundFactor.get(i) * grass);
  }

  void describe(Readings readings) {
    readings.define("Precipitation", precipitation);
    readings.define("Tavg", temperature);
    readings.define("ETRef", reference);
    readings.define("EWRef", openWater);
    readings.define("potBareSoilEvap", groundDemand);
  }
}
