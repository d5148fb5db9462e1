package org.thalweg.internal.model.cwatm.land;

import static org.thalweg.internal.model.lanes.Lanes.atMost;
import static org.thalweg.internal.model.lanes.Lanes.fma;
import static org.thalweg.internal.model.lanes.Lanes.positive;
import static org.thalweg.internal.model.lanes.Lanes.sqrt;

import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.lanes.Floats;
import org.thalweg.internal.model.lanes.Formula;
import org.thalweg.internal.model.lanes.Kernel;
import org.thalweg.internal.model.lanes.Span;

/**
 * A day's flows between the soil layers: capillary rise, and then percolation in three explicit
 * steps. They are found in floats; {@link Soil} books them in doubles, so that no water is lost.
 */
final class SoilFlow {
  private static final int STEPS = 3;

  /**
   * One layer.
   *
   * @param perFieldCapacity the inverse of its mobile water at field capacity
   * @param room how much more water it can take
   * @param conductivity at present, in m/d
   * @param outflow the day's net flow through its floor, downwards
   */
  record Layer(
      Conductivity curve,
      Floats poreSpace,
      Floats perFieldCapacity,
      Floats room,
      Floats conductivity,
      Floats outflow) {
    @Formula
    float mobileWater(int i) {
      return positive(poreSpace.get(i) - room.get(i));
    }

    /** 0 from field capacity up, and 1 at residual water. */
    @Formula
    float dryness(int i) {
      return positive(fma(-mobileWater(i), perFieldCapacity.get(i), 1));
    }

    /** What would drain in one step, were there room below. */
    @Formula
    float drainable(int i) {
      return atMost(conductivity.get(i) * (1f / STEPS), mobileWater(i));
    }

    void findConductivity(Span span) {
      curve.at(room, conductivity, span);
    }
  }

  final Layer top;
  final Layer middle;
  final Layer bottom;
  final Floats topRiseLimit;
  final Floats middleRiseLimit;

  /** The day's rise from groundwater into the bottom layer. */
  final Floats fromGroundwater;

  SoilFlow(SoilParameters soil, Columns columns, SoilScratch scratch) {
    top = layer(soil, 0, columns, scratch);
    middle = layer(soil, 1, columns, scratch);
    bottom = layer(soil, 2, columns, scratch);
    topRiseLimit = columns.rounded(soil.profile.riseLimits().get(0));
    middleRiseLimit = columns.rounded(soil.profile.riseLimits().get(1));
    fromGroundwater = scratch.fromGroundwater;
  }

  private static Layer layer(SoilParameters soil, int n, Columns columns, SoilScratch scratch) {
    SoilParameters.Layer marks = soil.layers.get(n);
    return new Layer(
        new Conductivity(marks.material(), marks.poreSpace(), columns),
        columns.rounded(marks.poreSpace()),
        columns.rounded(marks.fieldCapacity().minus(marks.residual()).inverse()),
        scratch.room.get(n),
        scratch.conductivity.get(n),
        scratch.outflow.get(n));
  }

  /** Computes the flows from the room in each layer. */
  void step(Span span, CapillaryFringe fringe, Frost frost) {
    middle.findConductivity(span);
    bottom.findConductivity(span);
    SoilFlowKernels.rise(this, span, fringe);
    for (int step = 0; step < STEPS; step++) {
      top.findConductivity(span);
      middle.findConductivity(span);
      bottom.findConductivity(span);
      SoilFlowKernels.percolate(this, span, frost.thawedAsFloat);
    }
  }

  @Kernel
  void rise(int i, CapillaryFringe fringe) {
    float below = bottom.conductivity().get(i);
    float intoTop = atMost(top.dryness(i) * middle.conductivity().get(i), topRiseLimit.get(i));
    float intoMiddle = atMost(middle.dryness(i) * below, middleRiseLimit.get(i));
    float pull = bottom.dryness(i) * sqrt(bottom.curve().saturated.get(i) * below);
    float intoBottom = atMost(0.5f * fringe.area.get(i) * pull, fringe.supply.get(i));
    top.room().add(i, -intoTop);
    middle.room().add(i, intoTop - intoMiddle);
    bottom.room().add(i, intoMiddle - intoBottom);
    top.outflow().set(i, -intoTop);
    middle.outflow().set(i, -intoMiddle);
    bottom.outflow().set(i, 0);
    fromGroundwater.set(i, intoBottom);
  }

  @Kernel
  void percolate(int i, Floats thawed) {
    float fromTop = thawed.get(i) * atMost(top.drainable(i), middle.room().get(i));
    float fromMiddle = thawed.get(i) * atMost(middle.drainable(i), bottom.room().get(i));
    float fromBottom = bottom.drainable(i);
    top.room().add(i, fromTop);
    middle.room().add(i, fromMiddle - fromTop);
    bottom.room().add(i, fromBottom - fromMiddle);
    top.outflow().add(i, fromTop);
    middle.outflow().add(i, fromMiddle);
    bottom.outflow().add(i, fromBottom);
  }
}
