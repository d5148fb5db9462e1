package org.thalweg.internal.calibration.chain;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.thalweg.internal.calibration.Progress;
import org.thalweg.internal.formats.Warnings;

/** Adds up the progress of searches that run side by side, and tells when each has ended. */
final class ChainProgress {
  private final int stations;
  private final int budget;
  private final Progress progress;
  private final Warnings notes;
  private final Map<String, Integer> evaluated = new HashMap<>();
  private int ended;
  private int skipped;

  ChainProgress(int stations, int budget, Progress progress, Warnings notes) {
    this.stations = stations;
    this.budget = budget;
    this.progress = progress;
    this.notes = notes;
    report();
  }

  synchronized void searching(String station, int runs) {
    evaluated.put(station, Math.min(runs, budget));
    report();
  }

  synchronized void finished(String station, double kge) {
    searching(station, budget);
    tell(station, String.format(Locale.ROOT, "KGE′ %.3f", kge));
  }

  synchronized void skipped(String station) {
    skipped++;
    tell(station, "finished earlier, skipped");
  }

  private void tell(String station, String what) {
    ended++;
    notes.note(station + ": " + what + " (" + ended + " of " + stations + ")");
  }

  private void report() {
    long done = evaluated.values().stream().mapToLong(runs -> runs).sum();
    progress.report(
        new Progress.Status(
            capped(done), capped((long) (stations - skipped) * budget), "", Double.NaN));
  }

  private static int capped(long runs) {
    return (int) Math.min(runs, Integer.MAX_VALUE);
  }
}
