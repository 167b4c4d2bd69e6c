package org.iilasso.internal.signals;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The values that were asked for last. */
final class Recent<K, V> {
  private final int capacity;

  /** The least recently used comes first. */
  private final Map<K, V> values = new LinkedHashMap<>();

  Recent(int capacity) {
    this.capacity = capacity;
  }

  /** Returns the value of a key that will not change, and makes it if it is not kept. */
  V of(K key, Supplier<V> anew) {
    V known = values.remove(key);
    V value = known == null ? anew.get() : known;
    values.put(key, value);
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
