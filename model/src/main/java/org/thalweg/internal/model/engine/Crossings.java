package org.thalweg.internal.model.engine;

import java.util.List;
import org.thalweg.internal.model.lanes.Doubles;

/**
 * The water that crosses the edge of a branch during a block of days, in m³. Each series has a row
 * for the sub-step before the block and one for each sub-step in it, with a column for each member.
 *
 * @param firstStep the block's first day
 * @param inlets a series to replay for each of the branch's inlets
 * @param outlets a series to record for each of its outlets
 */
public record Crossings(int firstStep, List<Doubles> inlets, List<Doubles> outlets) {}
