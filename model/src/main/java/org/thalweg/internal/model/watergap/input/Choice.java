package org.thalweg.internal.model.watergap.input;

/** The keys of WaterGAP that hold a switch, a count or the path of a table. */
public enum Choice {
  SPIN_UP_YEARS("spinUpYears"),
  PRIESTLEY_TAYLOR("priestleyTaylor"),
  DELAYED_SUPPLY("delayedSupply"),
  NEIGHBOUR_SUPPLY("neighbourSupply"),
  CROP_TABLE("cropTable"),
  LIVESTOCK_TABLE("livestockTable"),
  DOMESTIC_TABLE("domesticTable"),
  MANUFACTURING_TABLE("manufacturingTable"),
  PLANT_TABLE("plantTable"),
  ELECTRICITY_TABLE("electricityTable"),
  COOLING_TABLE("coolingTable"),
  RANGES("ranges"),
  CALIBRATION_LIMITS("calibrationLimits"),
  ACCEPT_BAND("acceptBand");

  private final String key;

  Choice(String name) {
    this.key = Setting.PREFIX + name;
  }

  public String key() {
    return key;
  }
}
