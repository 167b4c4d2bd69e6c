package org.iilasso.internal.split;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Some rows, divided into numbered groups. */
public final class Partition {
  private final int[] ofRow;
  private final int count;

  private Partition(int[] ofRow, int count) {
    this.ofRow = ofRow;
    this.count = count;
  }

  /** Returns so many rows, each on its own. */
  public static Partition single(int rows) {
    return new Partition(IntStream.range(0, rows).toArray(), rows);
  }

  /** Puts rows with equal keys together. Groups are numbered in the order of their first rows. */
  public static Partition byKey(long[] keys) {
    Map<Long, Integer> numbers = new HashMap<>();
    int[] ofRow = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ofRow[i] = numbers.computeIfAbsent(keys[i], key -> numbers.size());
    }
    return new Partition(ofRow, numbers.size());
  }

  /** Puts rows with equal values together. */
  public static Partition byValue(double[] values) {
    return byKey(
        Arrays.stream(values).mapToLong(value -> Double.doubleToLongBits(value + 0.0)).toArray());
  }

  public int count() {
    return count;
  }

  public int rows() {
    return ofRow.length;
  }

  /** Returns the group of a row. */
  public int of(int row) {
    return ofRow[row];
  }

  /** Returns the rows of each group. */
  public List<int[]> groups() {
    List<int[]> groups = Arrays.stream(sizes()).mapToObj(int[]::new).toList();
    int[] filled = new int[count];
    for (int i = 0; i < ofRow.length; i++) {
      groups.get(ofRow[i])[filled[ofRow[i]]++] = i;
    }
    return groups;
  }

  /** Returns the first row of each group. */
  public int[] firstRows() {
    int[] first = new int[count];
    for (int i = ofRow.length - 1; i >= 0; i--) {
      first[ofRow[i]] = i;
    }
    return first;
  }

  /** Returns the number of rows in each group. */
  public int[] sizes() {
    int[] sizes = new int[count];
    for (int group : ofRow) {
      sizes[group]++;
    }
    return sizes;
  }

  /** Returns the groups of some of the rows, numbered afresh. */
  public Partition restrictedTo(int[] rows) {
    return count == ofRow.length
        ? single(rows.length)
        : byKey(Arrays.stream(rows).mapToLong(i -> ofRow[i]).toArray());
  }

  /** Returns the groups of some of the rows, of which some may then be empty. */
  public Partition keepingNumbers(int[] rows) {
    return new Partition(Arrays.stream(rows).map(i -> ofRow[i]).toArray(), count);
  }

  /** Returns each group's sum of some values of the rows. */
  public double[] sums(double[] values) {
    double[] sums = new double[count];
    for (int i = 0; i < ofRow.length; i++) {
      sums[ofRow[i]] += values[i];
    }
    return sums;
  }
}
