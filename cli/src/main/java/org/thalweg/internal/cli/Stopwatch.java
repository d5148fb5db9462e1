package org.thalweg.internal.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the parts of a command, one after another. */
final class Stopwatch {
  private final Map<String, Long> nanoseconds = new LinkedHashMap<>();
  private long mark = System.nanoTime();

  /** Ends a part. */
  void lap(String part) {
    long now = System.nanoTime();
    nanoseconds.put(part, now - mark);
    mark = now;
  }

  /** Ends a part, some of whose time went to another. */
  void lap(String part, String inner, Duration ofInner) {
    lap(part);
    nanoseconds.merge(part, -ofInner.toNanos(), Long::sum);
    nanoseconds.put(inner, ofInner.toNanos());
  }

  String table() {
    long total = nanoseconds.values().stream().mapToLong(Long::longValue).sum();
    TextTable table = new TextTable(1).row("part", "seconds", "%");
    nanoseconds.forEach((part, time) -> table.row(row(part, time, total)));
    return table.row(row("total", total, total)).toString();
  }

  private static List<String> row(String part, long time, long total) {
    return List.of(
        part,
        String.format(Locale.ROOT, "%.2f", time / 1e9),
        String.format(Locale.ROOT, "%.1f", 100.0 * time / total));
  }
}
