package org.thalweg.internal.model.basin;

/**
 * A numbered point on the river.
 *
 * @param x as the settings give it, or the cell's centre if they name a map
 */
public record Gauge(int number, int cell, double x, double y) {}
