package org.thalweg.internal.formats.ini;

import java.util.regex.Pattern;

/** How one value refers to another. */
public enum Dialect {
  /** CWatM's own settings: {@code $(Key)} and {@code $(Section:Key)}. */
  MODEL("\\$\\((?:(?<section>\\w++):)?+(?<key>\\w++)\\)"),

  /** Its calibration tool's: {@code %(Key)s}, with {@code %%} for a percent sign. */
  CAMPAIGN("%%|%\\((?<section>(?!))?+(?<key>[^()%]++)\\)s");

  // Patterns are immutable, but are not marked so.
  @SuppressWarnings("ImmutableEnumChecker")
  final Pattern reference;

  Dialect(String reference) {
    this.reference = Pattern.compile(reference);
  }
}
