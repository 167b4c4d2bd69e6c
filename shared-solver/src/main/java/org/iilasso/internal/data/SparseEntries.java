package org.iilasso.internal.data;

/** Compressed columns: column j holds entries {@code start[j]} to {@code start[j + 1] - 1}. */
public final class SparseEntries {
  public final int[] start;
  public final int[] row;
  public final double[] value;

  SparseEntries(int[] start) {
    this.start = start;
    row = new int[start[start.length - 1]];
    value = new double[row.length];
  }
}
