package org.thalweg.internal.benchmarks;

import java.util.Locale;

/** Prints tables, each row as soon as it is known. */
final class Markdown {
  private Markdown() {}

  static void header(String... names) {
    System.out.println();
    row(names);
    System.out.println("|---".repeat(names.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static void paragraph(String text) {
    System.out.println();
    System.out.println(text);
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static String percent(double share) {
    return number(100 * share, 1) + " %";
  }
}
