package org.thalweg.internal.model;

import java.util.List;

/**
 * Turns parameter sets into discharge, with no file in between. It keeps nothing from one call to
 * the next and may be called from several threads at once. The result for a set has the same bits
 * whatever the other sets, the threads and the processor.
 */
public interface Evaluator {
  /** The discharge at the scope's gauges for each set, in the order given. */
  List<Discharge> evaluate(List<ParameterSet> sets);

  /** The same, and with each discharge the daily series of the observables. */
  default List<Discharge> evaluate(List<ParameterSet> sets, List<Observable> observables) {
    if (!observables.isEmpty()) {
      throw new UnsupportedOperationException("This evaluator gives discharge only");
    }
    return evaluate(sets);
  }

  /** Runs one set, and hands the variables that the sink asks for to it. */
  Discharge run(ParameterSet set, Sink sink);

  /** Runs one set, and records what leaves each of the scope's gauges for the scope below it. */
  List<Handover> handOver(ParameterSet set);
}
