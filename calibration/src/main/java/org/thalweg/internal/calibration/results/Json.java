package org.thalweg.internal.calibration.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.internal.objectives.Skill;

/** Writes maps, lists, numbers and text as JSON. NaN becomes null. */
public final class Json {
  private Json() {}

  public static String text(Map<String, ?> content) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      write(content, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** The keys under which every result states a skill. */
  public static Map<String, Object> of(Skill skill) {
    Map<String, Object> content = new LinkedHashMap<>();
    content.put("kge", skill.kge());
    content.put("r", skill.r());
    content.put("beta", skill.beta());
    content.put("gamma", skill.gamma());
    content.put("nse", skill.nse());
    content.put("pairs", skill.pairs());
    content.put("step", skill.step());
    return content;
  }

  private static void write(Object value, JsonWriter json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getValue(), json.name(entry.getKey().toString()));
      }
      json.endObject();
    } else if (value instanceof Collection<?> list) {
      json.beginArray();
      for (Object element : list) {
        write(element, json);
      }
      json.endArray();
    } else if (value instanceof Number number) {
      json.value(Double.isFinite(number.doubleValue()) ? number : null);
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else {
      json.value(value.toString());
    }
  }
}
