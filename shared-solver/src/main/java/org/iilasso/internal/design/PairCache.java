package org.iilasso.internal.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.iilasso.internal.math.Vectors;

/** Remembers a costly function of two features, where few features ever come second. */
public final class PairCache {
  /** The function to remember. */
  public interface Source {
    double of(int first, int second);
  }

  private final Source source;
  private final long budget;
  private final Map<Integer, double[]> rows = new HashMap<>();

  /** One more than the position in a row of each feature that has come second. */
  private final int[] slot;

  private int slots;
  private long bytes;

  public PairCache(int features, Source source, long budget) {
    this.source = source;
    this.budget = budget;
    slot = new int[features];
  }

  /** Writes the value for {@code first} and each of {@code count} others to {@code out}. */
  public void get(int first, int[] others, int count, double[] out) {
    trim(budget);
    for (int k = 0; k < count; k++) {
      if (slot[others[k]] == 0) {
        slot[others[k]] = ++slots;
      }
    }
    double[] row = row(first);
    for (int k = 0; k < count; k++) {
      int at = slot[others[k]] - 1;
      if (Double.isNaN(row[at])) {
        row[at] = source.of(first, others[k]);
      }
      out[k] = row[at];
    }
  }

  private double[] row(int first) {
    double[] row = rows.get(first);
    int known = row == null ? 0 : row.length;
    if (row == null || known < slots) {
      row = Vectors.room(row == null ? new double[0] : row, slots);
      Arrays.fill(row, known, row.length, Double.NaN);
      rows.put(first, row);
      bytes += 8L * (row.length - known);
    }
    return row;
  }

  /** Forgets everything if the cache is larger than the limit. */
  public void trim(long limit) {
    if (bytes > limit) {
      rows.clear();
      Arrays.fill(slot, 0);
      slots = 0;
      bytes = 0;
    }
  }
}
