package org.thalweg.internal.model.lanes;

import java.util.Arrays;

/** Sets each row of one array to the sum of some rows of another, always in the same order. */
public final class Gather {
  /** A place in the lead of every array, where a whole vector of zeros lies. */
  private static final int ZEROS = Doubles.LEAD - 8;

  private final Rows rows;
  private final int stepsPerRow;
  private final int[] firstTwo;
  private final int[] further;
  private final int[] furtherStart;

  /**
   * Plans the sums.
   *
   * @param sources for each row of the target, the rows of the source to add up
   */
  public Gather(int[][] sources, int members, boolean vectors) {
    rows = Rows.of(members, vectors);
    stepsPerRow = members / rows.step();
    firstTwo = new int[2 * sources.length * stepsPerRow];
    Arrays.fill(firstTwo, ZEROS);
    furtherStart = new int[sources.length + 1];
    for (int row = 0; row < sources.length; row++) {
      furtherStart[row + 1] =
          furtherStart[row] + Math.max(0, sources[row].length - 2) * stepsPerRow;
    }
    further = new int[2 * furtherStart[sources.length]];
    int pair = 0;
    for (int row = 0; row < sources.length; row++) {
      for (int k = 0; k < sources[row].length; k++) {
        for (int step = 0; step < stepsPerRow; step++) {
          if (k < 2) {
            firstTwo[2 * (row * stepsPerRow + step) + k] = place(sources[row][k], step);
          } else {
            further[pair++] = place(row, step);
            further[pair++] = place(sources[row][k], step);
          }
        }
      }
    }
  }

  private int place(int row, int step) {
    return Doubles.LEAD + (row * stepsPerRow + step) * rows.step();
  }

  public void apply(Doubles source, Doubles target) {
    apply(source, target, 0, furtherStart.length - 1);
  }

  /** Sets the target's rows from {@code first} up to {@code end}. */
  public void apply(Doubles source, Doubles target, int first, int end) {
    rows.sum(source.array(), firstTwo, first * stepsPerRow, end * stepsPerRow, target.array());
    if (furtherStart[first] < furtherStart[end]) {
      rows.add(source.array(), further, furtherStart[first], furtherStart[end], target.array());
    }
  }
}
