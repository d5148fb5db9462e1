package org.thalweg.internal.model.watergap.water;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.thalweg.internal.model.engine.Quantity;

/** The constants of {@link CellWaters}. Rates are in 1/d. */
record WaterInputs(
    Site site,
    Bodies bodies,
    Reach.Parameters river,
    Quantity groundwaterOutflow,
    Quantity lakeOutflow,
    Supply supply) {
  /** What the waters share with the land. */
  record Site(Quantity cellArea, Quantity cfa, Quantity dry, Quantity inlandSink) {}

  record Bodies(Map<BodyKind, OpenWater.Parameters> byKind, Dam.Parameters dams) {
    OpenWater.Parameters of(BodyKind kind) {
      return requireNonNull(byKind.get(kind));
    }

    /** In m², of the bodies that lie within one cell and shrink. */
    Quantity shrinkingArea() {
      return of(BodyKind.LOCAL_LAKE)
          .area()
          .plus(of(BodyKind.LOCAL_WETLAND).area())
          .plus(of(BodyKind.GLOBAL_WETLAND).area());
    }
  }

  /**
   * How demand is met.
   *
   * @param delayed whether unmet demand waits for water until the end of the year
   * @param returnShare of irrigation's return flow, which goes to groundwater
   */
  record Supply(boolean delayed, Quantity returnShare) {}
}
