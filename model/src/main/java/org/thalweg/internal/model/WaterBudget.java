package org.thalweg.internal.model;

import java.util.List;

/**
 * A model's water, as stores and the flows between them. Both are told by variables of its
 * catalogue, whose units say how to turn them into volumes: m and m/day count over the cell's area,
 * m³ and m³/day as they are, and m³/s over a day.
 */
public record WaterBudget(List<Store> stores, List<Flow> flows) {
  /** Stands for all that is beyond the stores: the air, the sea, or nowhere at all. */
  public static final String OUTSIDE = "outside";

  /** A store, whose content is the sum of some variables at the end of a day. */
  public record Store(String name, List<String> variables) {}

  /** What a flow counts as in the basin's balance. */
  public enum Kind {
    /** The measure of how well the balance closes. */
    PRECIPITATION,
    ORDINARY,
    /** Water that a quirk of the model makes or loses. */
    LEAK
  }

  /** A day's flow from one store, or from {@link #OUTSIDE}, to another. It may be negative. */
  public record Flow(String name, String variable, String from, String to, Kind kind) {}
}
