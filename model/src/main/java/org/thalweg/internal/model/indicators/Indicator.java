package org.thalweg.internal.model.indicators;

import java.util.function.IntToDoubleFunction;

/**
 * One indicator. It is NaN where it is undefined.
 *
 * @param mapped its value in the map, by cell
 * @param ofCatchment its value for all that drains through a cell
 */
public record Indicator(
    String name,
    String unit,
    String meaning,
    IntToDoubleFunction mapped,
    IntToDoubleFunction ofCatchment) {}
