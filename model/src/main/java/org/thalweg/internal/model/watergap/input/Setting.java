package org.thalweg.internal.model.watergap.input;

import java.util.Arrays;

/** The numeric keys of WaterGAP. Each holds a number or a map; docs/watergap.md explains them. */
public enum Setting {
  GAMMA("gamma", 2, Range.POSITIVE),
  CFA("cfa", 1, Range.NOT_NEGATIVE),
  CFS("cfs", 1, Range.NOT_NEGATIVE),
  ROUGHNESS_FACTOR("roughnessFactor", 3, Range.POSITIVE),
  SOIL_FACTOR("soilFactor", 1, Range.POSITIVE),
  EVAPORATION_FACTOR("evaporationFactor", 1, Range.NOT_NEGATIVE),
  MELT_FACTOR("meltFactor", 1, Range.NOT_NEGATIVE),
  RECHARGE_FACTOR("rechargeFactor", 1, Range.NOT_NEGATIVE),
  GROUNDWATER_OUTFLOW("groundwaterOutflow", 0.01, Range.POSITIVE),
  LAKE_OUTFLOW("lakeOutflow", 0.01, Range.POSITIVE),
  ARID("arid", 0, Range.SWITCH),
  INLAND_SINK("inlandSink", 0, Range.SWITCH),
  LAND_COVER("landCover", 12, Range.CLASS),
  URBAN_SHARE("urbanShare", 0, Range.SHARE),
  ELEVATION_SPREAD("elevationSpread", 0, Range.NOT_NEGATIVE),
  WATER_CAPACITY("waterCapacity", 130, Range.POSITIVE),
  TEXTURE("texture", 20, Range.TEXTURE),
  RECHARGE_LIMIT("rechargeLimit", 4.5, Range.NOT_NEGATIVE),
  RECHARGE_SHARE("rechargeShare", 0.6, Range.SHARE),
  RIVER_LENGTH("riverLength", Double.NaN, Range.POSITIVE),
  RIVER_SLOPE("riverSlope", 0.001, Range.POSITIVE),
  MANNING("manning", 0.036, Range.POSITIVE),
  BANKFULL_FLOW("bankfullFlow", Double.NaN, Range.NOT_NEGATIVE),
  LOCAL_LAKES("localLakes", 0, Range.SHARE),
  LOCAL_WETLANDS("localWetlands", 0, Range.SHARE),
  GLOBAL_WETLANDS("globalWetlands", 0, Range.SHARE),
  RESERVOIR_THRESHOLD("reservoirThreshold", 500, Range.NOT_NEGATIVE),
  IRRIGATION_RESERVOIRS("irrigationReservoirs", 0, Range.SWITCH),
  OPERATIONAL_MONTH("operationalMonth", 1, Range.MONTH),
  IRRIGATION_EFFICIENCY("irrigationEfficiency", 0.6, Range.EFFICIENCY),
  DEFICIT_IRRIGATION("deficitIrrigation", 0, Range.SWITCH),
  RETURN_TO_GROUNDWATER("returnToGroundwater", 0.8, Range.SHARE),
  GROUNDWATER_IRRIGATION("groundwaterIrrigation", 0.37, Range.SHARE),
  GROUNDWATER_DOMESTIC("groundwaterDomestic", 0.36, Range.SHARE),
  GROUNDWATER_MANUFACTURING("groundwaterManufacturing", 0.27, Range.SHARE),
  REGIONS("regions", 1, Range.NOT_NEGATIVE),
  POPULATION("population", Double.NaN, Range.NOT_NEGATIVE),
  URBAN_POPULATION("urbanPopulation", Double.NaN, Range.NOT_NEGATIVE);

  /** What all of WaterGAP's keys begin with. */
  public static final String PREFIX = "wg_";

  enum Range {
    POSITIVE("above 0"),
    NOT_NEGATIVE("0 or more"),
    SHARE("from 0 to 1"),
    EFFICIENCY("above 0 and at most 1"),
    SWITCH("0 or 1"),
    CLASS("a whole number from 1 to 14"),
    MONTH("a whole number from 1 to 12"),
    TEXTURE("from 10 to 30");

    final String words;

    Range(String words) {
      this.words = words;
    }

    boolean holds(double x) {
      return switch (this) {
        case POSITIVE -> x > 0;
        case NOT_NEGATIVE -> x >= 0;
        case SHARE -> between(x, 0, 1);
        case EFFICIENCY -> x > 0 && x <= 1;
        case SWITCH -> x == 0 || x == 1;
        case CLASS -> between(x, 1, 14) && x == (int) x;
        case MONTH -> between(x, 1, 12) && x == (int) x;
        case TEXTURE -> between(x, 10, 30);
      };
    }

    private static boolean between(double x, double least, double most) {
      return x >= least && x <= most;
    }
  }

  private final String key;

  /** NaN if no number serves as a default. */
  final double fallback;

  final Range range;

  Setting(String name, double fallback, Range range) {
    this.key = PREFIX + name;
    this.fallback = fallback;
    this.range = range;
  }

  /** The standard value of a key of either model, or 1 if it has none. */
  public static double standard(String key) {
    return Arrays.stream(values())
        .filter(setting -> setting.key.equals(key) && !Double.isNaN(setting.fallback))
        .mapToDouble(setting -> setting.fallback)
        .findFirst()
        .orElse(1);
  }

  public String key() {
    return key;
  }
}
