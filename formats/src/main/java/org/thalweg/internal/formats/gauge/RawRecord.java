package org.thalweg.internal.formats.gauge;

import java.util.List;
import org.thalweg.internal.formats.time.Day;

/**
 * One series as its file has it: in any order, step and unit, and with its codes for gaps.
 *
 * @param unitHints texts that may state the unit, those nearest to the values first
 */
record RawRecord(String column, List<Sample> samples, List<String> unitHints) {
  /**
   * One value, or NaN.
   *
   * @param day day 0 stands for a whole month
   * @param line of the file, or 0 if it has no lines
   */
  record Sample(Day day, double minute, double value, int line) {
    Sample withValue(double other) {
      return new Sample(day, minute, other, line);
    }
  }
}
