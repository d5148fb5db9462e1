package org.thalweg.internal.model.evaporation;

import java.util.EnumMap;
import java.util.Map;
import org.thalweg.internal.model.lanes.Doubles;

/** A column of cells for each {@link Term}. */
final class Columns {
  final int cells;
  private final Map<Term, Doubles> columns = new EnumMap<>(Term.class);

  Columns(int cells) {
    this.cells = cells;
  }

  Doubles of(Term term) {
    return columns.computeIfAbsent(term, unused -> new Doubles(cells));
  }
}
