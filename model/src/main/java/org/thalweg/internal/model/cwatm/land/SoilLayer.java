package org.thalweg.internal.model.cwatm.land;

import static org.thalweg.internal.model.lanes.Lanes.atMost;
import static org.thalweg.internal.model.lanes.Lanes.positive;

import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.engine.Quantity;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Formula;

/** The water in one soil layer, and what roots can do with it. */
final class SoilLayer {
  final Doubles saturated;
  final Doubles wiltingPoint;

  /** The inverse of the water between wilting point and field capacity. */
  final Doubles perAvailable;

  final Doubles roots;
  final Doubles water;

  SoilLayer(SoilParameters.Layer marks, Quantity initialWater, Columns columns) {
    saturated = columns.constant(marks.saturated());
    wiltingPoint = columns.constant(marks.wiltingPoint());
    Quantity available = marks.fieldCapacity().minus(marks.wiltingPoint());
    perAvailable = columns.constant(available.atLeast(1e-100).inverse());
    roots = columns.constant(marks.roots());
    water = columns.store(initialWater);
  }

  @Formula
  double aboveWilting(int i) {
    return positive(water.get(i) - wiltingPoint.get(i));
  }

  /**
   * The layer's part in transpiration: its roots, times a stress factor that rises from 0 at the
   * wilting point to 1 where the readily available water begins.
   */
  @Formula
  double supplyShare(int i, double perStressRange) {
    return roots.get(i) * atMost(aboveWilting(i) * perAvailable.get(i) * perStressRange, 1);
  }

  /** Gives the roots their share of the demand, as far as the water lasts. */
  @Formula
  double transpire(int i, double demand) {
    double taken = atMost(positive(roots.get(i) * demand), aboveWilting(i));
    water.set(i, water.get(i) - taken);
    return taken;
  }

  /** Adds a flow from above and takes one below, but no more than there is. Returns the latter. */
  @Formula
  double passOn(int i, double inflow, double outflow) {
    double wetted = water.get(i) + inflow;
    double leaving = atMost(outflow, positive(wetted));
    water.set(i, wetted - leaving);
    return leaving;
  }
}
