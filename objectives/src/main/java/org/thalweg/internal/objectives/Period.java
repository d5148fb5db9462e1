package org.thalweg.internal.objectives;

/** The days from one of the {@link Dates} to another, both included. */
public record Period(int first, int last) {
  public static final Period ALWAYS = new Period(Dates.of(1, 1, 1), Dates.of(9999, 12, 31));

  public boolean contains(int date) {
    return date >= first && date <= last;
  }

  /** The part of this period that lies within another. */
  public Period within(Period other) {
    return new Period(Math.max(first, other.first), Math.min(last, other.last));
  }

  public boolean isEmpty() {
    return last < first;
  }

  @Override
  public String toString() {
    return Dates.iso(first) + " to " + Dates.iso(last);
  }
}
