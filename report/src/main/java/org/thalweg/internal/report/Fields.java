package org.thalweg.internal.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Set;

/**
 * An object of a summary. What it lacks reads as empty or NaN, as commands differ in their keys.
 */
record Fields(JsonObject json) {
  Set<String> names() {
    return json.keySet();
  }

  String text(String name) {
    return json.get(name) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  double number(String name) {
    return json.get(name) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : Double.NaN;
  }

  Fields object(String name) {
    return new Fields(json.get(name) instanceof JsonObject object ? object : new JsonObject());
  }

  List<Fields> objects(String name) {
    return elements(name, JsonObject.class).stream().map(Fields::new).toList();
  }

  List<String> texts(String name) {
    return elements(name, JsonPrimitive.class).stream().map(JsonPrimitive::getAsString).toList();
  }

  private <T> List<T> elements(String name, Class<T> type) {
    if (!json.has(name) || !json.get(name).isJsonArray()) {
      return List.of();
    }
    return json.getAsJsonArray(name).asList().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }
}
