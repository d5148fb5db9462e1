package org.thalweg.internal.model.cwatm.land;

import static org.thalweg.internal.model.lanes.Lanes.atLeast;
import static org.thalweg.internal.model.lanes.Lanes.atMost;
import static org.thalweg.internal.model.lanes.Lanes.positive;
import static org.thalweg.internal.model.lanes.Lanes.share;

import java.util.List;
import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.engine.Quantity;
import org.thalweg.internal.model.engine.Reading;
import org.thalweg.internal.model.engine.Readings;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Exponentiation;
import org.thalweg.internal.model.lanes.Formula;
import org.thalweg.internal.model.lanes.Kernel;
import org.thalweg.internal.model.lanes.Probe;
import org.thalweg.internal.model.lanes.Span;

/** The three soil layers under one cover (Burek et al. 2020). Depths are over that cover's area. */
final class Soil {
  /** Where a cover's water goes, and its share of the cell. */
  record Outlets(Doubles fraction, Doubles surface, Doubles interflow, Doubles recharge) {}

  private final Exponentiation bypassCurve;
  final Exponentiation arnoCurve;
  final SoilScratch scratch;
  final SoilFlow flow;
  final SoilLayer top;
  final SoilLayer middle;
  final SoilLayer bottom;
  final Doubles topResidual;

  /** The inverse of what the upper two layers hold at saturation. */
  final Doubles perUpperCapacity;

  /** What could infiltrate if they were empty. */
  final Doubles greatestInfiltration;

  final boolean hasBypass;
  final Doubles interflowShare;
  final Probe transpiration;
  final Probe evaporation;
  final Probe bypass;
  final Probe infiltration;
  final Probe runoff;
  final Probe percolation;
  final Probe interflow;
  final Probe netRecharge;
  final Probe capillaryRise;

  Soil(SoilParameters parameters, Columns columns, SoilScratch scratch) {
    this.scratch = scratch;
    List<SoilParameters.Layer> layers = parameters.layers;
    top = new SoilLayer(layers.get(0), parameters.initialWater.get(0), columns);
    middle = new SoilLayer(layers.get(1), parameters.initialWater.get(1), columns);
    bottom = new SoilLayer(layers.get(2), parameters.initialWater.get(2), columns);
    flow = new SoilFlow(parameters, columns, scratch);
    topResidual = columns.constant(layers.get(0).residual());
    Quantity upperCapacity = layers.get(0).saturated().plus(layers.get(1).saturated());
    perUpperCapacity = columns.constant(upperCapacity.inverse());
    greatestInfiltration = columns.constant(upperCapacity.over(parameters.arnoExponent));
    arnoCurve = new Exponentiation(columns.rounded(parameters.arnoExponent));
    hasBypass = parameters.hasBypass;
    bypassCurve = new Exponentiation(columns.rounded(parameters.bypassExponent));
    interflowShare = columns.constant(parameters.interflowShare);
    transpiration = columns.probe();
    evaporation = columns.probe();
    bypass = columns.probe();
    infiltration = columns.probe();
    runoff = columns.probe();
    percolation = columns.probe();
    interflow = columns.probe();
    netRecharge = columns.probe();
    capillaryRise = columns.probe();
  }

  /** Takes transpiration and evaporation out, and lets in what it can of the water on offer. */
  void exchangeAtSurface(Span span, Canopy canopy, Frost frost, Doubles demand, Doubles offered) {
    SoilKernels.evapotranspire(this, span, canopy, frost.thawed, demand);
    if (hasBypass) {
      bypassCurve.apply(scratch.bypassShare, span);
    }
    arnoCurve.apply(scratch.arnoShare, span);
    SoilKernels.infiltrate(this, span, frost.thawed, offered);
  }

  /** Moves water between the layers and out of them. */
  void drain(Span span, CapillaryFringe fringe, Frost frost, Outlets outlets) {
    flow.step(span, fringe, frost);
    SoilKernels.bookFlows(this, span, outlets);
  }

  /** The relative wetness of the upper two layers. */
  @Formula
  double upperWetness(int i) {
    return share((top.water.get(i) + middle.water.get(i)) * perUpperCapacity.get(i));
  }

  @Kernel
  void evapotranspire(int i, Canopy canopy, Doubles thawed, Doubles groundDemand) {
    double stressRange = 1 - canopy.depletion.get(i);
    double perRange = 1 / atLeast(stressRange, 1e-100);
    double supply =
        top.supplyShare(i, perRange)
            + middle.supplyShare(i, perRange)
            + bottom.supplyShare(i, perRange);
    double asked = thawed.get(i) * canopy.potentialTranspiration.get(i);
    asked *= stressRange > 0 ? supply : 1;
    double transpired =
        top.transpire(i, asked) + middle.transpire(i, asked) + bottom.transpire(i, asked);
    transpiration.report(i, transpired);

    double mobile = positive(top.water.get(i) - topResidual.get(i));
    double evaporated = thawed.get(i) * atMost(groundDemand.get(i), mobile);
    top.water.add(i, -evaporated);
    evaporation.report(i, evaporated);

    double wetness = upperWetness(i);
    scratch.bypassShare.round(i, wetness);
    scratch.arnoShare.round(i, 1 - wetness);
  }

  /** Preferential flow, and infiltration by the Arno scheme (Todini 1996). */
  @Kernel
  void infiltrate(int i, Doubles thawed, Doubles offered) {
    double water = offered.get(i);
    double entering = thawed.get(i) * water;
    double bypassing = entering * scratch.bypassShare.widened(i) * (hasBypass ? 1 : 0);
    double capacity = greatestInfiltration.get(i) * scratch.arnoShare.widened(i);
    double infiltrated = atMost(entering - bypassing, capacity);
    scratch.bypass.set(i, bypassing);
    scratch.infiltration.set(i, infiltrated);
    scratch.runoff.set(i, positive(water - infiltrated - bypassing));

    double wetted = top.water.get(i) + infiltrated;
    double kept = atMost(wetted, top.saturated.get(i));
    double second = middle.water.get(i) + (wetted - kept);
    top.water.set(i, kept);
    middle.water.set(i, second);
    flow.top.room().round(i, top.saturated.get(i) - kept);
    flow.middle.room().round(i, middle.saturated.get(i) - second);
    flow.bottom.room().round(i, bottom.saturated.get(i) - bottom.water.get(i));
  }

  /** As in CWatM, groundwater pays for capillary rise only out of the same day's recharge. */
  @Kernel
  void bookFlows(int i, Outlets outlets) {
    double risen = flow.fromGroundwater.widened(i);
    double intoMiddle = top.passOn(i, 0, flow.top.outflow().widened(i));
    double intoBottom = middle.passOn(i, intoMiddle, flow.middle.outflow().widened(i));
    double percolated = bottom.passOn(i, intoBottom + risen, flow.bottom.outflow().widened(i));
    double drained = percolated + scratch.bypass.get(i);
    double sideways = interflowShare.get(i) * drained;
    double net = drained - sideways - risen;
    double fraction = outlets.fraction().get(i);
    outlets.surface().set(i, fraction * scratch.runoff.get(i));
    outlets.interflow().add(i, fraction * sideways);
    outlets.recharge().add(i, fraction * positive(net));

    bypass.report(i, scratch.bypass.get(i));
    infiltration.report(i, scratch.infiltration.get(i));
    runoff.report(i, scratch.runoff.get(i));
    percolation.report(i, percolated);
    interflow.report(i, sideways);
    netRecharge.report(i, net);
    capillaryRise.report(i, risen);
  }

  void describe(Cover cover, Readings readings) {
    List<SoilLayer> layers = List.of(top, middle, bottom);
    for (int n = 1; n <= layers.size(); n++) {
      readings.define(cover.variable("w" + n), layers.get(n - 1).water);
      readings.save(cover.key("w" + n), layers.get(n - 1).water::get);
    }
    readings.define(cover.variable("actTransTotal"), transpiration);
    readings.define(cover.variable("actBareSoilEvap"), evaporation);
    readings.define(cover.variable("prefFlow"), bypass);
    readings.define(cover.variable("infiltration"), infiltration);
    readings.define(cover.variable("directRunoff"), runoff);
    readings.define(cover.variable("perc3toGW"), percolation);
    readings.define(cover.variable("interflow"), interflow);
    String recharge = cover.variable("gwRecharge");
    String unpaid = cover.variable("capillaryGain");
    readings.define(recharge, () -> Reading.positivePart(netRecharge.watch()::get));
    readings.define(unpaid, () -> readings.get(recharge).minus(netRecharge.watch()::get));
    readings.define(
        cover.variable("capRiseFromGW"),
        () -> readings.get(unpaid).times(-1).plus(capillaryRise.watch()::get));
  }
}
