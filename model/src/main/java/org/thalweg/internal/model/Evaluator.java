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

  /** Runs one set, and hands the variables that the sink asks for to it. */
  Discharge run(ParameterSet set, Sink sink);

  /** Runs one set, and records what leaves each of the scope's gauges for the scope below it. */
  List<Handover> handOver(ParameterSet set);
}
