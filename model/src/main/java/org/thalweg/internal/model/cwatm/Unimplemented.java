package org.thalweg.internal.model.cwatm;

import java.util.List;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.model.settings.ModelSettings;

/** The features of CWatM 1.5 that Thalweg does not have, and the keys that switch them on. */
public final class Unimplemented {
  private enum Trigger {
    OPTION,
    FLAG,
    PRESENCE
  }

  private record Feature(Trigger trigger, String name, String keys) {}

  private static final List<Feature> FEATURES =
      List.of(
          new Feature(Trigger.OPTION, "individual crops", "includeCrops"),
          new Feature(Trigger.OPTION, "glaciers from OGGM", "includeGlaciers"),
          new Feature(Trigger.OPTION, "energy-balance snow", "usepySnowClim"),
          new Feature(Trigger.OPTION, "a run of snow alone", "stopaftersnow"),
          new Feature(Trigger.OPTION, "MODFLOW groundwater", "modflow_coupling"),
          new Feature(
              Trigger.OPTION,
              "land cover from separate maps",
              "staticLandCoverMaps static_irrigation_map"),
          new Feature(Trigger.OPTION, "wastewater", "includeWastewater includePitLatrine"),
          new Feature(Trigger.OPTION, "desalination", "includeDesalination"),
          new Feature(Trigger.OPTION, "transfers between reservoirs", "reservoir_transfers"),
          new Feature(
              Trigger.OPTION,
              "reservoirs from a spreadsheet",
              "reservoir_add_info_in_Excel reservoir_releases_in_Excel_settings"),
          new Feature(Trigger.OPTION, "wetlands", "wetlands_variable_area"),
          new Feature(Trigger.OPTION, "water quality", "waterquality"),
          new Feature(
              Trigger.OPTION,
              "command and lift areas",
              "using_reservoir_command_areas using_lift_areas"),
          new Feature(
              Trigger.OPTION,
              "requests by administrative unit",
              "activate_domestic_agents activate_irrigation_agents relax_irrigation_agents"),
          new Feature(Trigger.FLAG, "radiation in snow melt", "snowmelt_radiation"),
          new Feature(Trigger.FLAG, "monthly lapse rates", "LapseRateVariable"),
          new Feature(Trigger.PRESENCE, "irrigated land from separate maps", "paddyfraction"),
          new Feature(Trigger.PRESENCE, "root shares by layer thickness", "rootFrac"),
          new Feature(
              Trigger.PRESENCE,
              "prescribed or blocked releases",
              "Reservoir_releases limit_to_resOutflows"));

  private Unimplemented() {}

  /** A refusal for each such feature that the settings switch on. */
  public static List<InputException> in(ModelSettings settings) {
    return FEATURES.stream()
        .flatMap(
            feature ->
                List.of(feature.keys().split(" ")).stream()
                    .filter(key -> isOn(feature.trigger(), key, settings))
                    .map(key -> refusal(feature, key, settings)))
        .toList();
  }

  private static boolean isOn(Trigger trigger, String key, ModelSettings settings) {
    return switch (trigger) {
      case OPTION -> settings.option(key, false);
      case FLAG -> settings.flag(key, false);
      case PRESENCE -> settings.has(key);
    };
  }

  private static InputException refusal(Feature feature, String key, ModelSettings settings) {
    return new InputException(
        settings.place(key),
        "Thalweg does not implement " + feature.name(),
        feature.trigger() == Trigger.PRESENCE ? "Remove " + key + "." : "Set " + key + " = False.");
  }
}
