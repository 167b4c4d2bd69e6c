package org.iilasso.tables.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.Row;
import org.jspecify.annotations.Nullable;

/** The values and the weight of one sample. It does not copy its arrays. */
public final class StoredRow {
  private final int @Nullable [] columns;
  private final double[] values;
  private final double weight;

  /** Takes the ascending columns of a sparse row's values, or null for a dense row. */
  StoredRow(int @Nullable [] columns, double[] values, double weight) {
    this.columns = columns;
    this.values = values;
    this.weight = weight;
  }

  public int @Nullable [] columns() {
    return columns;
  }

  public double[] values() {
    return values;
  }

  public double weight() {
    return weight;
  }

  public double value(int column) {
    int at = position(column);
    return at < 0 ? 0 : values[at];
  }

  /** Returns the position of a column's value, or a negative number if a sparse row omits it. */
  private int position(int column) {
    return columns == null ? column : Arrays.binarySearch(columns, column);
  }

  /**
   * Returns a copy for the solver, in which the columns after the given one move down.
   *
   * @param dense takes the values of a dense row, so that a large table leaves no garbage
   */
  public Row without(int column, double[] dense) {
    int at = position(column);
    double[] kept = columns == null ? dense : new double[values.length - (at < 0 ? 0 : 1)];
    System.arraycopy(values, 0, kept, 0, kept.length);
    if (at >= 0) {
      System.arraycopy(values, at + 1, kept, at, kept.length - at);
    }
    return columns == null
        ? Row.dense(kept)
        : Row.sparse(
            IntStream.of(columns)
                .filter(c -> c != column)
                .map(c -> c > column ? c - 1 : c)
                .toArray(),
            kept);
  }
}
