package org.thalweg.internal.benchmarks;

/**
 * A row of the table of targets.
 *
 * @param how the figures behind the result, and any way in which the work was shortened
 */
record Verdict(String work, String target, String measured, boolean met, String how) {
  static void header() {
    Markdown.header("Work", "Target", "Measured", "Verdict", "How");
  }

  void print() {
    Markdown.row(work, target, measured, met ? "met" : "**missed**", how);
  }
}
