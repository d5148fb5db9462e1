package org.thalweg.internal.formats.time;

import java.util.List;

/** A value for each stamp of a time axis; NaN where it is missing. */
public record DatedValues(TimeStamps times, List<Double> values) {}
