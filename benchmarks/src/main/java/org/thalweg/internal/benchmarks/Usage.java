package org.thalweg.internal.benchmarks;

import java.util.Comparator;
import java.util.List;

/**
 * What a whole process took, from start to exit.
 *
 * @param clock seconds by the clock
 * @param cpu seconds of all its threads, in user and in system mode
 * @param mebibytes its peak resident memory
 * @param output what it printed on standard output
 */
record Usage(double clock, double cpu, double mebibytes, String output) {
  /** The one whose time by the clock is the median. */
  static Usage median(List<Usage> repeats) {
    return repeats.stream()
        .sorted(Comparator.comparingDouble(Usage::clock))
        .toList()
        .get(repeats.size() / 2);
  }

  String lastLine() {
    return output.lines().reduce("", (earlier, later) -> later);
  }
}
