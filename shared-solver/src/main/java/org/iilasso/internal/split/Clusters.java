package org.iilasso.internal.split;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Sets of rows that are not independent of each other. Each stays in one fold, and counts once in a
 * standard error.
 */
public final class Clusters {
  private final int[] ofRow;
  private final int count;

  private Clusters(int[] ofRow, int count) {
    this.ofRow = ofRow;
    this.count = count;
  }

  /** Returns so many rows, each on its own. */
  public static Clusters single(int rows) {
    return new Clusters(IntStream.range(0, rows).toArray(), rows);
  }

  /** Puts rows with equal keys together. Clusters are numbered in the order of their first rows. */
  public static Clusters byKey(long[] keys) {
    Map<Long, Integer> numbers = new HashMap<>();
    int[] ofRow = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ofRow[i] = numbers.computeIfAbsent(keys[i], key -> numbers.size());
    }
    return new Clusters(ofRow, numbers.size());
  }

  public int count() {
    return count;
  }

  public int rows() {
    return ofRow.length;
  }

  /** Returns the cluster of a row. */
  public int of(int row) {
    return ofRow[row];
  }

  /** Returns the number of rows in each cluster. */
  public int[] sizes() {
    int[] sizes = new int[count];
    for (int cluster : ofRow) {
      sizes[cluster]++;
    }
    return sizes;
  }

  /** Returns the clusters of some of the rows, numbered afresh. */
  public Clusters restrictedTo(int[] rows) {
    return count == ofRow.length
        ? single(rows.length)
        : byKey(Arrays.stream(rows).mapToLong(i -> ofRow[i]).toArray());
  }

  /** Returns each cluster's sum of some values of the rows. */
  public double[] sums(double[] values) {
    double[] sums = new double[count];
    for (int i = 0; i < ofRow.length; i++) {
      sums[ofRow[i]] += values[i];
    }
    return sums;
  }
}
