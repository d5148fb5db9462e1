package org.thalweg.internal.model.watergap.use;

/** The use of all sectors in a month or a year, by cell and in m³/d. Do not change the arrays. */
public final class PotentialUse {
  /** Net abstractions, which are negative where return flows outweigh withdrawals. */
  public final double[] fromSurface;

  public final double[] fromGroundwater;

  /** Irrigation's use of surface water. */
  public final double[] irrigationWithdrawal;

  public final double[] irrigationConsumption;

  /** Over all sectors and sources. */
  public final double[] withdrawal;

  public final double[] consumption;

  PotentialUse(int cells) {
    fromSurface = new double[cells];
    fromGroundwater = new double[cells];
    irrigationWithdrawal = new double[cells];
    irrigationConsumption = new double[cells];
    withdrawal = new double[cells];
    consumption = new double[cells];
  }
}
