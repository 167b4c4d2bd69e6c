package org.iilasso.internal.math;

import java.util.Arrays;

/** A square matrix that grows by a row and a column at a time. */
public final class SquareMatrix {
  /** So many rows are mirrored together, so that whole cache lines are written. */
  private static final int MIRRORED = 16;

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

  /** Copies the entries left of the diagonal in the rows from {@code first} on to their columns. */
  public void mirrorFrom(int first) {
    mirror(rows, first, size);
  }

  static void mirror(double[][] rows, int first, int size) {
    for (int from = first; from < size; from += MIRRORED) {
      int to = Math.min(size, from + MIRRORED);
      for (int k = 0; k < to; k++) {
        double[] row = rows[k];
        for (int i = Math.max(from, k + 1); i < to; i++) {
          row[i] = rows[i][k];
        }
      }
    }
  }

  /** Adds each row, times its weight and a common scale, to {@code out}. */
  public void addRows(double[] out, double scale, double[] weights) {
    double[] scales = new double[size];
    double[][] used = new double[size][];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (weights[i] != 0) {
        scales[count] = scale * weights[i];
        used[count++] = rows[i];
      }
    }
    Vectors.combine(out, scales, used, count, size);
  }

  /** Moves row {@code i} to the end, shifting later rows up. */
  void rotateToEnd(int i) {
    double[] row = rows[i];
    System.arraycopy(rows, i + 1, rows, i, size - i - 1);
    rows[size - 1] = row;
  }
}
