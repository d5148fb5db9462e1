package org.thalweg.internal.formats.ini;

/**
 * A key and its value.
 *
 * @param line the line of the file, from 1, or 0 if the value was set afterwards
 */
public record Entry(String section, String key, String value, int line) {
  public Entry withValue(String other) {
    return new Entry(section, key, other, line);
  }
}
