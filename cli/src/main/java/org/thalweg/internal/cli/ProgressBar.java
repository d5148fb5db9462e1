package org.thalweg.internal.cli;

import java.util.Locale;
import org.thalweg.internal.calibration.Progress;

/** Shows a search's best score and time left: redrawn in a terminal, a line a tenth in a log. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 20;
  private static final long REDRAW_NANOSECONDS = 100_000_000;

  private final Terminal terminal;
  private long started;
  private long drawn;
  private int evaluatedAtStart = -1;
  private long tenthsShown;

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void report(Status status) {
    long now = System.nanoTime();
    if (evaluatedAtStart < 0) {
      started = now;
      drawn = now - REDRAW_NANOSECONDS;
      evaluatedAtStart = status.evaluated();
      if (evaluatedAtStart > 0) {
        terminal.note("Resuming after " + evaluatedAtStart + " runs.");
      }
    }
    long tenths = 10L * status.evaluated() / status.budget();
    if (terminal.isInteractive() && (now - drawn >= REDRAW_NANOSECONDS || tenths == 10)) {
      terminal.redraw(line(status, now));
      drawn = now;
    } else if (!terminal.isInteractive() && tenths > tenthsShown) {
      terminal.note(line(status, now));
      tenthsShown = tenths;
    }
  }

  private String line(Status status, long now) {
    int filled = (int) ((long) WIDTH * status.evaluated() / status.budget());
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + status.evaluated()
            + "/"
            + status.budget();
    if (!Double.isNaN(status.score())) {
      line += String.format(Locale.ROOT, "  best %s %.4f", status.label(), status.score());
    }
    int done = status.evaluated() - evaluatedAtStart;
    if (done > 0 && status.evaluated() < status.budget()) {
      line +=
          "  "
              + time((now - started) / 1e9 / done * (status.budget() - status.evaluated()))
              + " left";
    }
    return line;
  }

  /** Such as 42 s, 7 min or 2.5 h. */
  static String time(double seconds) {
    if (seconds < 100) {
      return (int) Math.ceil(seconds) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}
