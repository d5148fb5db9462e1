package org.thalweg.internal.benchmarks;

/**
 * What a warm generation costs for each cell-day-member.
 *
 * @param cpu nanoseconds of all threads
 * @param clock nanoseconds by the clock
 * @param bytes allocated; vectors that the JIT has left boxed make this hundreds or thousands
 * @param checksum of the bits of every member's discharge at the first gauge
 */
record Pace(double cpu, double clock, double bytes, int checksum) {
  /** What a {@link Start} has printed. */
  static Pace of(Usage start) {
    String[] words = start.lastLine().split(" ", -1);
    return new Pace(
        Double.parseDouble(words[0]),
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        Integer.parseInt(words[3]));
  }

  String text() {
    return cpu + " " + clock + " " + bytes + " " + checksum;
  }
}
