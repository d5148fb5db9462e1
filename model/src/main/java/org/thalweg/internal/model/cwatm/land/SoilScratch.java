package org.thalweg.internal.model.cwatm.land;

import java.util.List;
import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Floats;

/**
 * Working arrays of {@link Soil} and {@link SoilFlow}. The covers take turns, to spare the cache.
 */
final class SoilScratch {
  final Floats bypassShare;
  final Floats arnoShare;
  final Doubles bypass;
  final Doubles infiltration;
  final Doubles runoff;
  final Floats fromGroundwater;
  final List<Floats> room;
  final List<Floats> conductivity;
  final List<Floats> outflow;

  SoilScratch(Columns columns) {
    bypassShare = columns.floats();
    arnoShare = columns.floats();
    bypass = columns.doubles();
    infiltration = columns.doubles();
    runoff = columns.doubles();
    fromGroundwater = columns.floats();
    room = byLayer(columns);
    conductivity = byLayer(columns);
    outflow = byLayer(columns);
  }

  private static List<Floats> byLayer(Columns columns) {
    return List.of(columns.floats(), columns.floats(), columns.floats());
  }
}
