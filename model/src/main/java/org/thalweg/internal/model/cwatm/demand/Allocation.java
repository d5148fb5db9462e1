package org.thalweg.internal.model.cwatm.demand;

import org.thalweg.internal.model.engine.Reading;
import org.thalweg.internal.model.engine.Readings;
import org.thalweg.internal.model.lanes.Span;

/** A rule for who draws how much from which source. It fills in the {@link Abstraction}. */
interface Allocation {
  /** Draws from the channel, and states the request to the lakes. */
  void beforeLakes(Span span);

  /** Draws groundwater, and hands everything out. */
  void afterLakes(Span span);

  /** What a sector other than irrigation has withdrawn. */
  Reading withdrawal(int sector);

  void describe(Readings readings);
}
