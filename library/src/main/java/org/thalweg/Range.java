package org.thalweg;

/**
 * A parameter and the values that a search may give it. Equal bounds fix it.
 *
 * @param name its placeholder in the model's settings, without the percent sign
 * @param min the lower bound
 * @param max the upper bound
 * @param start the campaign's first guess, or else the middle of the range
 */
public record Range(String name, double min, double max, double start) {}
