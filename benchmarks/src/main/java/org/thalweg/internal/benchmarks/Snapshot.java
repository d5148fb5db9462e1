package org.thalweg.internal.benchmarks;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Copies of the columns that a kernel can reach, with which its changes are undone. */
final class Snapshot {
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  Snapshot(List<Object> arguments) throws IllegalAccessException {
    for (Object argument : arguments) {
      visit(argument);
    }
  }

  private void visit(Object value) throws IllegalAccessException {
    if (!seen.add(value)) {
      return;
    }
    if (value instanceof double[] doubles) {
      copies.put(value, doubles.clone());
    } else if (value instanceof float[] floats) {
      copies.put(value, floats.clone());
    } else if (value instanceof Object[] elements) {
      for (Object element : elements) {
        if (element != null) {
          visit(element);
        }
      }
    } else if (value.getClass().getName().startsWith("org.thalweg.")) {
      visitFields(value);
    }
  }

  private void visitFields(Object owner) throws IllegalAccessException {
    for (Field field : owner.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      Object value = Modifier.isStatic(field.getModifiers()) ? null : field.get(owner);
      if (value != null) {
        visit(value);
      }
    }
  }

  void forgetUnchanged() {
    copies.entrySet().removeIf(pair -> Objects.deepEquals(pair.getKey(), pair.getValue()));
  }

  void restore() {
    copies.forEach((array, copy) -> System.arraycopy(copy, 0, array, 0, Array.getLength(copy)));
  }
}
