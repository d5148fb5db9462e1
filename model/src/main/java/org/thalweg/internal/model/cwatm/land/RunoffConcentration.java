package org.thalweg.internal.model.cwatm.land;

import static org.thalweg.internal.model.cwatm.land.UnitHydrographs.LAGS;
import static org.thalweg.internal.model.lanes.Lanes.fma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.engine.Quantity;
import org.thalweg.internal.model.engine.Reading;
import org.thalweg.internal.model.engine.Readings;
import org.thalweg.internal.model.engine.Start;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Formula;
import org.thalweg.internal.model.lanes.Kernel;
import org.thalweg.internal.model.lanes.Probe;
import org.thalweg.internal.model.lanes.Span;

/** Spreads a cell's surface runoff, interflow and baseflow over the next days. */
final class RunoffConcentration {
  private static final int COVERS = 6;
  private static final int INTERFLOW = 6;
  private static final int BASEFLOW = 7;
  private static final int FLOWS = 8;

  private final Columns columns;
  private final boolean delays;

  /**
   * By lag and flow, the share that arrives then. Lags after the last with a share are left out.
   */
  private final List<Doubles[]> weights = new ArrayList<>();

  private final Doubles none;
  private final Doubles[] due = new Doubles[LAGS];
  private final Quantity initialBalance;
  private int surfaceLags;

  /** Today's flows over the whole cell: the surface runoff of each cover, interflow, baseflow. */
  final Doubles[] flows = new Doubles[FLOWS];

  /** What reaches the river today, in m and in m³. */
  final Doubles runoff;

  final Doubles runoffVolume;
  final Doubles area;

  /** All that has entered less all that has left, which is how CWatM counts water in transit. */
  final Probe balance;

  final Probe interflowToday;

  /** Without hydrographs, all flows arrive on the day that they form. */
  RunoffConcentration(
      @Nullable UnitHydrographs hydrographs, Columns columns, Quantity area, Doubles baseflow) {
    this.columns = columns;
    this.area = columns.constant(area);
    delays = hydrographs != null;
    none = columns.constant(Quantity.ZERO);
    Arrays.setAll(flows, flow -> flow == BASEFLOW ? baseflow : columns.doubles());
    runoff = columns.doubles();
    runoffVolume = columns.doubles();
    balance = columns.probe();
    interflowToday = columns.probe();
    if (hydrographs == null) {
      Arrays.fill(due, columns.doubles());
      Arrays.fill(weightsAt(0), columns.constant(Quantity.ONE));
      surfaceLags = 1;
      initialBalance = Quantity.ZERO;
    } else {
      Arrays.setAll(due, lag -> columns.store(hydrographs.initiallyDue.get(lag)));
      weighAll(hydrographs);
      initialBalance = hydrographs.initialBalance;
    }
  }

  private void weighAll(UnitHydrographs hydrographs) {
    int[] horizons = new int[columns.members()];
    Arrays.fill(horizons, LAGS);
    Map<Quantity, Integer> done = new HashMap<>();
    for (int cover = 0; cover < COVERS; cover++) {
      Integer twin = done.putIfAbsent(hydrographs.surfacePeaks.get(cover), cover);
      if (twin == null) {
        weigh(cover, hydrographs.surfacePeaks.get(cover), horizons);
      } else {
        for (Doubles[] lag : weights) {
          lag[cover] = lag[twin];
        }
      }
    }
    surfaceLags = weights.size();
    weigh(BASEFLOW, hydrographs.baseflowPeak, horizons);
    Arrays.setAll(horizons, member -> hydrographs.interflowHorizon(columns.set(member)));
    weigh(INTERFLOW, hydrographs.interflowPeak, horizons);
  }

  private void weigh(int flow, Quantity peak, int[] horizons) {
    Doubles peaks = columns.store(peak);
    for (int i = 0; i < columns.size(); i++) {
      double gone = 0;
      for (int lag = 0; gone < 1 && lag < horizons[i % horizons.length]; lag++) {
        Doubles[] shares = weightsAt(lag);
        if (shares[flow] == none) {
          shares[flow] = columns.doubles();
        }
        double released = UnitHydrographs.released(lag + 1, peaks.get(i));
        shares[flow].set(i, released - gone);
        gone = released;
      }
    }
  }

  private Doubles[] weightsAt(int lag) {
    if (lag == weights.size()) {
      weights.add(new Doubles[FLOWS]);
      Arrays.fill(weights.get(lag), none);
    }
    return weights.get(lag);
  }

  Doubles surface(Cover cover) {
    return flows[cover.index()];
  }

  /** The soil covers add to this; it is cleared each night. */
  Doubles interflow() {
    return flows[INTERFLOW];
  }

  void step() {
    Span all = columns.all();
    for (int lag = 0; lag < weights.size(); lag++) {
      if (lag < surfaceLags) {
        RunoffConcentrationKernels.delayAll(this, all, weights.get(lag), due[lag]);
      } else {
        RunoffConcentrationKernels.delaySlow(this, all, weights.get(lag), due[lag]);
      }
    }
    Doubles today = due[0];
    RunoffConcentrationKernels.release(this, all, today);
    System.arraycopy(due, 1, due, 0, LAGS - 1);
    due[LAGS - 1] = today;
  }

  @Kernel
  void delayAll(int i, Doubles[] shares, Doubles arriving) {
    double sum = arriving.get(i);
    for (int flow = 0; flow < FLOWS; flow++) {
      sum = fma(shares[flow].get(i), flows[flow].get(i), sum);
    }
    arriving.set(i, sum);
  }

  /** The same, for a lag at which no surface runoff arrives any more. */
  @Kernel
  void delaySlow(int i, Doubles[] shares, Doubles arriving) {
    double sum = arriving.get(i);
    for (int flow = COVERS; flow < FLOWS; flow++) {
      sum = fma(shares[flow].get(i), flows[flow].get(i), sum);
    }
    arriving.set(i, sum);
  }

  @Kernel
  void release(int i, Doubles arriving) {
    double depth = arriving.get(i);
    runoff.set(i, depth);
    runoffVolume.set(i, depth * area.get(i));
    balance.accumulate(i, formedToday(i) - depth);
    interflowToday.report(i, flows[INTERFLOW].get(i));
    arriving.set(i, 0);
    flows[INTERFLOW].set(i, 0);
  }

  @Formula
  double formedToday(int i) {
    double sum = 0;
    for (int flow = 0; flow < FLOWS; flow++) {
      sum += flows[flow].get(i);
    }
    return sum;
  }

  void describe(Readings readings) {
    readings.define("runoff", runoff);
    if (!delays) {
      return;
    }
    columns.constant(initialBalance).copyTo(0, balance.watch(), 0, columns.size());
    readings.define("gridcell_storage", balance);
    readings.define("runoffUnderWay", () -> i -> sum(Arrays.asList(due), i));
    readings.define("interflowLoss", this::droppedInterflow);
    readings.save("runoff_conc1", runoff::get);
    for (int lag = 0; lag < LAGS - 1; lag++) {
      int place = lag;
      readings.save("runoff_conc" + (lag + 2), i -> due[place].get(i));
    }
    readings.save(Start.OWN + "gridcell_storage", balance.watch()::get);
  }

  private Reading droppedInterflow() {
    List<Doubles> shares = weights.stream().map(lag -> lag[INTERFLOW]).toList();
    Doubles formed = interflowToday.watch();
    return i -> (1 - sum(shares, i)) * formed.get(i);
  }

  private static double sum(List<Doubles> terms, int i) {
    double sum = 0;
    for (Doubles term : terms) {
      sum += term.get(i);
    }
    return sum;
  }
}
