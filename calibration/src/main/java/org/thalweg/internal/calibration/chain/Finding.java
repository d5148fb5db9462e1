package org.thalweg.internal.calibration.chain;

import java.util.Map;

/**
 * What a sub-basin's search found.
 *
 * @param inputs a digest of all that decided it, the stations above included
 * @param evaluations the model runs that it took
 * @param reused whether it is that of an earlier search, so that it took none now
 */
public record Finding(
    Map<String, Double> parameters, String inputs, int evaluations, boolean reused) {}
