package org.thalweg.internal.model.cwatm.land;

import static org.thalweg.internal.model.cwatm.land.CanopyParameters.PERIODS;
import static org.thalweg.internal.model.cwatm.land.CanopyParameters.PERIOD_DAYS;
import static org.thalweg.internal.model.lanes.Lanes.atLeast;
import static org.thalweg.internal.model.lanes.Lanes.atMost;
import static org.thalweg.internal.model.lanes.Lanes.fma;
import static org.thalweg.internal.model.lanes.Lanes.positive;
import static org.thalweg.internal.model.lanes.Lanes.ratio;
import static org.thalweg.internal.model.lanes.Lanes.share;

import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.engine.Quantity;
import org.thalweg.internal.model.engine.Readings;
import org.thalweg.internal.model.engine.Today;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Exponentiation;
import org.thalweg.internal.model.lanes.Floats;
import org.thalweg.internal.model.lanes.Formula;
import org.thalweg.internal.model.lanes.Kernel;
import org.thalweg.internal.model.lanes.Probe;
import org.thalweg.internal.model.lanes.Span;

/** The plants of one cover: what they would transpire, and the rain that they intercept. */
final class Canopy {
  /** The wet share of the leaves is the fill of the store to this power (Deardorff 1978). */
  private static final Quantity WETNESS_EXPONENT = Quantity.of(2.0 / 3);

  /** A store below this many metres is dry, which keeps floats clear of subnormal numbers. */
  private static final double TRACE = 1e-30;

  private final CanopyParameters parameters;
  private final Columns columns;
  private final Exponentiation wetShare;
  final Doubles leastCropCoefficient;
  final Doubles leastCapacity;
  final Doubles cropFactor;
  final Doubles groupOffset;
  final Doubles groupSlope;

  /** The crop coefficient at the start of this period of 30 days, and its growth during it. */
  final Doubles firstCropCoefficient;

  final Doubles cropGrowth;
  double periodGone;

  final Doubles capacity;
  final Doubles perCapacity;
  final Doubles store;
  final Floats wetness;

  /** Throughfall and melt. */
  final Doubles reachingGround;

  final Doubles potentialTranspiration;

  /** The share of the available soil water that plants can take without stress. */
  final Doubles depletion;

  final Probe potentialEvapotranspiration;
  final Probe evaporation;

  Canopy(CanopyParameters parameters, Columns columns) {
    this.parameters = parameters;
    this.columns = columns;
    wetShare = new Exponentiation(columns.rounded(WETNESS_EXPONENT));
    leastCropCoefficient = columns.constant(parameters.leastCropCoefficient);
    leastCapacity = columns.constant(parameters.leastCapacity);
    cropFactor = columns.constant(parameters.cropFactor);
    groupOffset = columns.constant(parameters.groupOffset);
    groupSlope = columns.constant(parameters.groupSlope);
    firstCropCoefficient = columns.doubles();
    cropGrowth = columns.doubles();
    capacity = columns.doubles();
    perCapacity = columns.doubles();
    store = columns.store(parameters.initialStore);
    wetness = columns.floats();
    reachingGround = columns.doubles();
    potentialTranspiration = columns.doubles();
    depletion = columns.doubles();
    potentialEvapotranspiration = columns.probe();
    evaporation = columns.probe();
  }

  void step(Today today, Span span, Snow snow) {
    int day = today.dayOfYear();
    if (today.step() == 0 || day % PERIOD_DAYS == 1) {
      int period = (day - 1) / PERIOD_DAYS;
      columns.spread(parameters.cropCoefficients.get(period), firstCropCoefficient);
      columns.spread(parameters.cropCoefficients.get((period + 1) % PERIODS), cropGrowth);
      if (!parameters.capacities.isEmpty()) {
        columns.spread(parameters.capacities.get(period), capacity);
      }
      CanopyKernels.beginPeriod(this, columns.all().withoutVectors());
    }
    periodGone = (double) (day % PERIOD_DAYS) / PERIOD_DAYS;
    CanopyKernels.intercept(this, span, snow.weather, snow);
    wetShare.apply(wetness, span);
    CanopyKernels.dry(this, span);
  }

  /** Takes the maps that {@link #step} has spread; that of the next period lies in the growth. */
  @Kernel
  void beginPeriod(int i) {
    double first = atLeast(firstCropCoefficient.get(i), leastCropCoefficient.get(i));
    double holds = atLeast(capacity.get(i), leastCapacity.get(i));
    firstCropCoefficient.set(i, first);
    cropGrowth.set(i, atLeast(cropGrowth.get(i), leastCropCoefficient.get(i)) - first);
    capacity.set(i, holds);
    perCapacity.set(i, ratio(1, holds));
  }

  @Formula
  double cropCoefficient(int i) {
    return fma(cropGrowth.get(i), periodGone, firstCropCoefficient.get(i));
  }

  @Kernel
  void intercept(int i, Weather weather, Snow snow) {
    double potential = cropFactor.get(i) * cropCoefficient(i) * weather.reference.get(i);
    potentialTranspiration.set(i, positive(potential - weather.groundDemand.get(i)));
    potentialEvapotranspiration.report(i, potential);

    // The depletion fraction of Van Diepen et al. (1988), from the demand in cm/d.
    double demand = atMost(100 * potential, 1);
    double forGroup = fma(demand - 0.6, groupSlope.get(i), -groupOffset.get(i));
    depletion.set(i, share(1 / fma(1.5, demand, 0.76) + forGroup));

    double wetted = store.get(i) + snow.rain.get(i);
    double held = atMost(wetted, capacity.get(i));
    store.set(i, held);
    reachingGround.set(i, wetted - held + snow.melt.get(i));
    wetness.round(i, atMost(held * perCapacity.get(i), 1));
  }

  @Kernel
  void dry(int i) {
    double held = store.get(i);
    double demand = potentialTranspiration.get(i);
    double evaporated = atMost(demand * wetness.widened(i) + TRACE, held);
    store.set(i, held - evaporated);
    potentialTranspiration.set(i, positive(demand - evaporated));
    evaporation.report(i, evaporated);
  }

  void describe(Cover cover, Readings readings) {
    readings.define(cover.variable("cropKC"), () -> this::cropCoefficient);
    readings.define(cover.variable("totalPotET"), potentialEvapotranspiration);
    readings.define(cover.variable("potTranspiration"), potentialTranspiration);
    readings.define(cover.variable("interceptStor"), store);
    readings.define(cover.variable("interceptEvap"), evaporation);
    readings.define(cover.variable("availWaterInfiltration"), reachingGround);
    readings.save(cover.key("interceptStor"), store::get);
  }
}
