package org.thalweg.internal.model.watergap.use;

/** What one sector would withdraw and consume in each cell, in m³/d. */
final class SectorUse {
  final double[] withdrawal;
  final double[] consumption;

  SectorUse(int cells) {
    withdrawal = new double[cells];
    consumption = new double[cells];
  }

  void add(int cell, double withdrawn, double consumed) {
    withdrawal[cell] += withdrawn;
    consumption[cell] += consumed;
  }
}
