package org.thalweg.internal.model.basin;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/** Values that are computed once each, without holding up the threads that want others. */
final class Memo<K, V> {
  private final ConcurrentMap<K, Task<V>> tasks = new ConcurrentHashMap<>();

  V get(K key, Supplier<V> work) {
    return tasks.computeIfAbsent(key, unused -> new Task<>(work)).result();
  }
}
