package org.thalweg.internal.formats.text;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The words by which settings switch something on or off. */
public final class Switches {
  private static final Set<String> ON = Set.of("true", "t", "yes", "on", "1");
  private static final Set<String> OFF = Set.of("false", "f", "no", "off", "0");

  private Switches() {}

  public static Optional<Boolean> parse(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return ON.contains(word) || OFF.contains(word)
        ? Optional.of(ON.contains(word))
        : Optional.empty();
  }
}
