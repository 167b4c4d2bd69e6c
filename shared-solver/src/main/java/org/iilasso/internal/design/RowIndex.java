package org.iilasso.internal.design;

import java.util.stream.IntStream;
import org.iilasso.internal.data.FeatureMatrix;
import org.iilasso.internal.data.SparseEntries;

/**
 * The sparse columns' entries by row: row i holds entries {@code start[i]} to {@code start[i + 1] -
 * 1}.
 */
final class RowIndex {
  final int[] start;
  final int[] feature;

  final double[] value;

  /** The full columns, which are not indexed. */
  final int[] full;

  RowIndex(FeatureMatrix matrix) {
    SparseEntries entries = matrix.entries();
    start = new int[matrix.rows() + 1];
    for (int row : entries.row) {
      start[row + 1]++;
    }
    for (int i = 0; i < matrix.rows(); i++) {
      start[i + 1] += start[i];
    }
    feature = new int[entries.row.length];
    value = new double[entries.row.length];
    int[] next = start.clone();
    for (int j = 0; j < matrix.columns(); j++) {
      for (int t = entries.start[j]; t < entries.start[j + 1]; t++) {
        int at = next[entries.row[t]]++;
        feature[at] = j;
        value[at] = entries.value[t];
      }
    }
    full = IntStream.range(0, matrix.columns()).filter(matrix::isFull).toArray();
  }

  /** Adds a multiple of a row to a vector over the features. */
  void addRow(int row, double scale, double[] out) {
    for (int e = start[row]; e < start[row + 1]; e++) {
      out[feature[e]] += scale * value[e];
    }
  }
}
