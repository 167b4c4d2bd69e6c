package org.iilasso.internal.math;

import java.util.Arrays;

/**
 * A growing sparse symmetric matrix with no diagonal. Its rows lie end to end, so that a walk in
 * their order reads memory in order.
 */
public final class PairLists {
  /** Row v has the entries from {@code start[v]} to {@code start[v + 1] - 1}. */
  private int[] start = {0};

  private int[] partner = new int[0];
  private double[] value = new double[0];

  /** The two rows of each pair that waits to be packed, side by side. */
  private int[] newRows = new int[0];

  private double[] newValues = new double[0];
  private int waiting;

  /** Adds the entry of a new pair, which counts from the next call of {@link #pack}. */
  public void link(int one, int other, double entry) {
    newRows = Vectors.room(newRows, 2 * waiting + 2);
    newValues = Vectors.room(newValues, waiting + 1);
    newRows[2 * waiting] = one;
    newRows[2 * waiting + 1] = other;
    newValues[waiting++] = entry;
  }

  /** Takes in the new pairs, and grows to so many rows. */
  public void pack(int size) {
    int rows = start.length - 1;
    if (waiting == 0 && size == rows) {
      return;
    }
    int[] old = Arrays.copyOf(start, size + 1);
    Arrays.fill(old, rows, size + 1, start[rows]);
    start = new int[size + 1];
    for (int t = 0; t < 2 * waiting; t++) {
      start[newRows[t] + 1]++;
    }
    for (int v = 0; v < size; v++) {
      start[v + 1] += start[v] + old[v + 1] - old[v];
    }
    partner = Vectors.room(partner, start[size]);
    value = Vectors.room(value, start[size]);
    // Rows only move towards the end, so the last goes first.
    int[] next = new int[size];
    for (int v = size - 1; v >= 0; v--) {
      int count = old[v + 1] - old[v];
      System.arraycopy(partner, old[v], partner, start[v], count);
      System.arraycopy(value, old[v], value, start[v], count);
      next[v] = start[v] + count;
    }
    for (int t = 0; t < 2 * waiting; t++) {
      int at = next[newRows[t]]++;
      partner[at] = newRows[t ^ 1];
      value[at] = newValues[t / 2];
    }
    newRows = new int[0];
    newValues = new double[0];
    waiting = 0;
  }

  /** Adds a multiple of a row to a vector. */
  public void addRow(int row, double scale, double[] out) {
    for (int t = start[row], end = start[row + 1]; t < end; t++) {
      out[partner[t]] += scale * value[t];
    }
  }

  /** Returns the entry of a pair, which is 0 unless it was linked. */
  public double between(int row, int other) {
    for (int t = start[row]; t < start[row + 1]; t++) {
      if (partner[t] == other) {
        return value[t];
      }
    }
    return 0;
  }
}
