package org.thalweg.internal.model.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code %name}s of a template. */
final class Placeholders {
  private static final Pattern WHOLE = Pattern.compile("%([^\\s%/\\\\]++)");
  private static final Pattern WITHIN = Pattern.compile("(?<![\\p{L}\\d])%(\\p{L}[\\p{L}\\w]*+)");

  private Placeholders() {}

  /** The name, if the value is nothing but a placeholder. */
  static Optional<String> whole(String value) {
    Matcher match = WHOLE.matcher(value);
    return match.matches() ? Optional.of(match.group(1)) : Optional.empty();
  }

  static List<String> within(String value) {
    return whole(value)
        .map(List::of)
        .orElseGet(() -> WITHIN.matcher(value).results().map(match -> match.group(1)).toList());
  }

  /** Fills the longest name first. {@code %root} does not touch a value {@code %rootDepth}. */
  static String fill(String value, Map<String, String> values) {
    if (value.indexOf('%') < 0) {
      return value;
    }
    if (WITHIN.matcher(value).matches()) {
      return values.getOrDefault(value.substring(1), value);
    }
    StringBuilder filled = new StringBuilder();
    int position = 0;
    while (position < value.length()) {
      Optional<String> name = nameAt(value, position, values);
      filled.append(name.map(values::get).orElse(value.substring(position, position + 1)));
      position += 1 + name.map(String::length).orElse(0);
    }
    return filled.toString();
  }

  private static Optional<String> nameAt(String value, int position, Map<String, String> values) {
    return values.keySet().stream()
        .filter(name -> value.charAt(position) == '%' && value.startsWith(name, position + 1))
        .max(Comparator.comparingInt(String::length));
  }
}
