package org.iilasso.internal.penalty;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A cache of equally large columns by feature, which forgets the least recently used. */
final class RecentColumns<T> {
  private final Map<Integer, T> columns = new LinkedHashMap<>(16, 0.75f, true);
  private final long bytesEach;

  RecentColumns(long bytesEach) {
    this.bytesEach = bytesEach;
  }

  @Nullable T get(int feature) {
    return columns.get(feature);
  }

  void put(int feature, T column) {
    columns.put(feature, column);
  }

  void trim(long bytes) {
    Iterator<T> oldest = columns.values().iterator();
    while (columns.size() * bytesEach > bytes) {
      oldest.next();
      oldest.remove();
    }
  }
}
