package org.thalweg.internal.model.watergap.use;

import org.junit.jupiter.api.Test;
import org.thalweg.internal.model.watergap.ReferenceTable;

class GwswuseTest {
  private static SectorUse sector(ReferenceTable table, String withdrawal, String consumption) {
    double[] withdrawn = table.values(withdrawal + "_m3_month");
    double[] consumed = table.values(consumption + "_m3_month");
    SectorUse use = new SectorUse(withdrawn.length);
    for (int cell = 0; cell < withdrawn.length; cell++) {
      use.add(cell, withdrawn[cell], consumed[cell]);
    }
    return use;
  }

  @Test
  void meetsTheReference() {
    ReferenceTable table = new ReferenceTable("gwswuse");
    PotentialUse use =
        new Gwswuse(
                new Gwswuse.GroundwaterShares(
                    table.get("irr_gw_fraction"),
                    table.get("domestic_gw_fraction"),
                    table.get("manufacturing_gw_fraction")),
                table.get("irr_sw_efficiency"),
                table.get("deficit_cell"),
                table.get("irr_return_fraction_gw"))
            .of(
                new Gwswuse.Sectors(
                    sector(table, "irr_optimal_CU", "irr_optimal_CU"),
                    sector(table, "livestock_WU", "livestock_WU"),
                    sector(table, "domestic_WU", "domestic_CU"),
                    sector(table, "manufacturing_WU", "manufacturing_CU"),
                    sector(table, "thermal_WU", "thermal_CU")));
    table.expect("out_irr_sw_WU_m3_month", row -> use.irrigationWithdrawal[row]);
    table.expect("out_irr_sw_CU_m3_month", row -> use.irrigationConsumption[row]);
    table.expect("out_total_WU_m3_month", row -> use.withdrawal[row]);
    table.expect("out_NAg_m3_month", row -> use.fromGroundwater[row]);
    table.expect("out_NAs_m3_month", row -> use.fromSurface[row]);
  }
}
