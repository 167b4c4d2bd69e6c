package org.iilasso.internal.math;

import java.util.Arrays;

/** A square matrix that grows by a row and a column at a time. */
public final class SquareMatrix {
  private double[][] rows = new double[0][];
  private int size;

  public int size() {
    return size;
  }

  /** Returns a row, which may be longer than the matrix is wide. */
  public double[] row(int i) {
    return rows[i];
  }

  /** Changes the size. Entries outside the old size are undefined. */
  public void resize(int newSize) {
    if (newSize > rows.length) {
      int capacity = newSize + newSize / 4 + 8;
      double[][] larger = new double[capacity][];
      for (int i = 0; i < capacity; i++) {
        larger[i] = i < size ? Arrays.copyOf(rows[i], capacity) : new double[capacity];
      }
      rows = larger;
    }
    size = newSize;
  }

  /** Copies the entries left of the diagonal in row {@code i} to column {@code i}. */
  public void mirror(int i) {
    double[] row = rows[i];
    for (int k = 0; k < i; k++) {
      rows[k][i] = row[k];
    }
  }

  /** Moves row {@code i} to the end, shifting later rows up. */
  void rotateToEnd(int i) {
    double[] row = rows[i];
    System.arraycopy(rows, i + 1, rows, i, size - i - 1);
    rows[size - 1] = row;
  }
}
