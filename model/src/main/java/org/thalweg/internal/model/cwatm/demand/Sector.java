package org.thalweg.internal.model.cwatm.demand;

import java.util.List;

/**
 * A user of water, by the names that CWatM gives it in keys and variables.
 *
 * @param title as in {@code Channel_Domestic}
 * @param word as in {@code domesticDemand}
 * @param abbreviation as in {@code act_domWithdrawal}
 * @param scaleKey the key of a factor on its demand, or empty
 */
record Sector(String title, String word, String abbreviation, String scaleKey) {
  /** In the order in which scarce water is handed out. Irrigation comes last. */
  static final List<Sector> ALL =
      List.of(
          new Sector("Domestic", "domestic", "dom", "scale_domestic_demand"),
          new Sector("Livestock", "livestock", "liv", ""),
          new Sector("Industry", "industry", "ind", "scale_industrial_demand"),
          new Sector("Irrigation", "irrigation", "irr", ""));

  static final int IRRIGATION = 3;
  static final List<Sector> FROM_FILES = ALL.subList(0, IRRIGATION);

  boolean isLivestock() {
    return equals(ALL.get(1));
  }
}
