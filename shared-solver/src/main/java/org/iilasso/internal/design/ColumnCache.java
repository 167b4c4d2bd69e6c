package org.iilasso.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cache of one column for each of some features. Trimming forgets those that were used longest
 * ago.
 */
public final class ColumnCache<T> {
  private static final class Entry<T> {
    final int feature;
    final T column;
    final long bytes;
    long lastUse;

    Entry(int feature, T column, long bytes) {
      this.feature = feature;
      this.column = column;
      this.bytes = bytes;
    }
  }

  private final int features;

  /** Is empty until the first column comes. */
  private final List<@Nullable Entry<T>> byFeature = new ArrayList<>();

  private final List<Entry<T>> entries = new ArrayList<>();
  private long clock;
  private long bytes;

  private final long limit;

  ColumnCache(int features, long limit) {
    this.features = features;
    this.limit = limit;
  }

  public @Nullable T get(int feature) {
    Entry<T> entry = byFeature.isEmpty() ? null : byFeature.get(feature);
    if (entry == null) {
      return null;
    }
    entry.lastUse = ++clock;
    return entry.column;
  }

  /** Adds the column of a feature that has none. */
  public void put(int feature, T column, long size) {
    trim(limit);
    Entry<T> entry = new Entry<>(feature, column, size);
    entry.lastUse = ++clock;
    if (byFeature.isEmpty()) {
      byFeature.addAll(Collections.nCopies(features, null));
    }
    byFeature.set(feature, entry);
    entries.add(entry);
    bytes += size;
  }

  /** If the cache is larger than so many bytes, shrinks it to three quarters of that. */
  void trim(long most) {
    if (bytes > most) {
      entries.sort(Comparator.comparingLong(entry -> -entry.lastUse));
      while (bytes > most / 4 * 3) {
        Entry<T> oldest = entries.remove(entries.size() - 1);
        byFeature.set(oldest.feature, null);
        bytes -= oldest.bytes;
      }
    }
  }
}
