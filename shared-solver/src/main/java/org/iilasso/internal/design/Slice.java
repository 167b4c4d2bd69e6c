package org.iilasso.internal.design;

import org.iilasso.internal.data.FeatureMatrix;
import org.iilasso.internal.data.SparseEntries;
import org.jspecify.annotations.Nullable;

/** The stored values of one column of a matrix, whichever its layout. */
final class Slice {
  final double[] values;
  final int from;
  final int to;
  private final int @Nullable [] rows;

  Slice(FeatureMatrix matrix, int column) {
    SparseEntries entries = matrix.entries();
    boolean full = matrix.isFull(column);
    values = full ? matrix.full(column) : entries.value;
    rows = full ? null : entries.row;
    from = full ? 0 : entries.start[column];
    to = full ? matrix.rows() : entries.start[column + 1];
  }

  int row(int entry) {
    return rows == null ? entry : rows[entry];
  }
}
