package org.thalweg.internal.model.watergap.use;

import java.util.List;
import org.thalweg.internal.model.ParameterSet;
import org.thalweg.internal.model.engine.Quantity;

/**
 * GWSWUSE, which turns the sectors' use into net abstractions from groundwater and from surface
 * water (Müller Schmied et al. 2021, section 3.3).
 *
 * @param efficiency of irrigation with surface water
 * @param deficit 1 where farmers save water because groundwater is being depleted
 * @param returnShare of irrigation's return flow, which goes to groundwater
 */
record Gwswuse(
    GroundwaterShares groundwater, Quantity efficiency, Quantity deficit, Quantity returnShare) {
  /** What deficit irrigation consumes of the optimum. */
  private static final double DEFICIT = 0.7;

  private static final double GROUNDWATER_EFFICIENCY = 0.7;

  /** Livestock and thermal power take surface water only. */
  record GroundwaterShares(Quantity irrigation, Quantity domestic, Quantity manufacturing) {}

  /** Of irrigation, only the consumption counts; that of livestock is all it withdraws. */
  record Sectors(
      SectorUse irrigation,
      SectorUse livestock,
      SectorUse domestic,
      SectorUse manufacturing,
      SectorUse thermal) {}

  PotentialUse of(Sectors sectors) {
    PotentialUse use = new PotentialUse(sectors.irrigation().consumption.length);
    List<SectorUse> others =
        List.of(
            sectors.livestock(), sectors.domestic(), sectors.manufacturing(), sectors.thermal());
    for (int cell = 0; cell < use.withdrawal.length; cell++) {
      double crops = sectors.irrigation().consumption[cell] * (at(deficit, cell) > 0 ? DEFICIT : 1);
      double pumpedShare = at(groundwater.irrigation(), cell);
      double pumped = pumpedShare * crops / GROUNDWATER_EFFICIENCY;
      use.irrigationConsumption[cell] = (1 - pumpedShare) * crops;
      use.irrigationWithdrawal[cell] = use.irrigationConsumption[cell] / at(efficiency, cell);
      use.withdrawal[cell] = pumped + use.irrigationWithdrawal[cell];
      use.consumption[cell] = crops;
      use.fromGroundwater[cell] =
          pumped
              + at(groundwater.domestic(), cell) * sectors.domestic().withdrawal[cell]
              + at(groundwater.manufacturing(), cell) * sectors.manufacturing().withdrawal[cell]
              - at(returnShare, cell) * (use.withdrawal[cell] - crops);
      for (SectorUse sector : others) {
        use.withdrawal[cell] += sector.withdrawal[cell];
        use.consumption[cell] += sector.consumption[cell];
      }
      use.fromSurface[cell] = use.consumption[cell] - use.fromGroundwater[cell];
    }
    return use;
  }

  private static double at(Quantity quantity, int cell) {
    return quantity.at(cell, ParameterSet.EMPTY);
  }
}
