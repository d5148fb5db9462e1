package org.thalweg.internal.model;

/** An entry in a model's catalogue: something that a run can report for each cell. */
public record Variable(String name, String unit, String meaning) {}
