package org.iilasso.internal.datafit;

import org.iilasso.internal.design.Column;
import org.iilasso.internal.math.Vectors;

/**
 * The sparse columns of thousands of members, end to end, so that a walk in the members' order
 * reads memory in order. Each is padded with zeros to a multiple of four entries, since short loops
 * of odd lengths cost more than their arithmetic. A full column is used where it lies.
 */
final class PackedColumns {
  private final MemberColumns columns;

  /** Member v has the entries from {@code start[v]} to {@code start[v + 1] - 1}. */
  private int[] start = {0};

  private int[] row = new int[0];
  private double[] value = new double[0];
  private int size;

  PackedColumns(MemberColumns columns) {
    this.columns = columns;
    grow();
  }

  /** Takes in new members. */
  void grow() {
    start = Vectors.room(start, columns.size() + 1);
    for (; size < columns.size(); size++) {
      Column column = columns.of(size);
      int from = start[size];
      int count = column.isFull() ? 0 : column.values().length;
      start[size + 1] = from + (count + 3) / 4 * 4;
      row = Vectors.room(row, start[size + 1]);
      value = Vectors.room(value, start[size + 1]);
      System.arraycopy(column.values(), 0, value, from, count);
      for (int t = from; t < start[size + 1]; t++) {
        row[t] = column.row((t - from) % count);
      }
    }
  }

  /** Returns the sum of {@code x * v}. */
  double dot(int member, double[] v) {
    int end = start[member + 1];
    if (start[member] == end) {
      return columns.of(member).dot(v);
    }
    double sum = 0;
    for (int t = start[member]; t != end; t += 4) {
      sum +=
          (value[t] * v[row[t]] + value[t + 1] * v[row[t + 1]])
              + (value[t + 2] * v[row[t + 2]] + value[t + 3] * v[row[t + 3]]);
    }
    return sum;
  }

  /** Returns the sum of {@code x * x * weights}. */
  double squaredNorm(int member, double[] weights) {
    int end = start[member + 1];
    double sum = start[member] == end ? columns.of(member).squaredNorm(weights) : 0;
    for (int t = start[member]; t != end; t++) {
      sum += value[t] * value[t] * weights[row[t]];
    }
    return sum;
  }

  /** Adds {@code scale * x} to {@code out}. */
  void addTo(int member, double[] out, double scale) {
    int end = start[member + 1];
    if (start[member] == end) {
      columns.of(member).addTo(out, scale);
    }
    for (int t = start[member]; t != end; t++) {
      out[row[t]] += scale * value[t];
    }
  }

  /** Adds {@code scale * x * weights} to {@code out}. */
  void addTo(int member, double[] out, double scale, double[] weights) {
    int end = start[member + 1];
    if (start[member] == end) {
      columns.of(member).addTo(out, scale, weights);
    }
    for (int t = start[member]; t != end; t += 4) {
      out[row[t]] += scale * value[t] * weights[row[t]];
      out[row[t + 1]] += scale * value[t + 1] * weights[row[t + 1]];
      out[row[t + 2]] += scale * value[t + 2] * weights[row[t + 2]];
      out[row[t + 3]] += scale * value[t + 3] * weights[row[t + 3]];
    }
  }
}
