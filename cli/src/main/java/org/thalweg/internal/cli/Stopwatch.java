package org.thalweg.internal.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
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
    StringBuilder table =
        new StringBuilder(String.format(Locale.ROOT, "%-22s %9s %6s%n", "Part", "Seconds", "%"));
    nanoseconds.forEach((part, time) -> table.append(row(part, time, total)));
    return table.append(row("total", total, total)).toString();
  }

  private static String row(String part, long time, long total) {
    return String.format(
        Locale.ROOT, "%-22s %9.2f %6.1f%n", part, time / 1e9, 100.0 * time / total);
  }
}
