package org.iilasso.internal.math;

import java.util.Arrays;

/** A square matrix that grows by a row and a column at a time. */
public final class SquareMatrix {
  private double[][] rows = new double[0][];
  private int allocated;
  private int size;

  public int size() {
    return size;
  }

  /** Returns a row, which may be longer than the matrix is wide. */
  public double[] row(int i) {
    return rows[i];
  }

  /** Makes room for a size, so that growing up to it copies nothing. */
  public void reserve(int wanted) {
    if (wanted > rows.length) {
      rows = Arrays.copyOf(rows, wanted + wanted / 4 + 12);
      allocated = size;
      for (int i = 0; i < size; i++) {
        rows[i] = Arrays.copyOf(rows[i], rows.length);
      }
    }
  }

  /** Changes the size. Entries outside the old size are undefined. */
  public void resize(int newSize) {
    reserve(newSize);
    for (; allocated < newSize; allocated++) {
      rows[allocated] = new double[rows.length];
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
