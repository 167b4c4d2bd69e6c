package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.math.Vectors;

/**
 * A growing list of columns indexed by row, to find quickly those that share a row with another.
 */
public final class ColumnIndex {
  private final double[] weights;
  private final int[][] members;
  private final double[][] values;
  private final int[] counts;
  private double[] products = new double[0];
  private int[] lastSeen = new int[0];
  private int[] touched = new int[0];
  private int touchedCount;
  private int query;
  private int size;

  public ColumnIndex(double[] weights) {
    this.weights = weights;
    members = new int[weights.length][];
    values = new double[weights.length][];
    Arrays.fill(members, new int[0]);
    Arrays.fill(values, new double[0]);
    counts = new int[weights.length];
  }

  /** Adds a column under a number above all earlier ones. */
  public void add(int member, Column column) {
    size = member + 1;
    for (int t = 0; t < column.values().length; t++) {
      int i = column.row(t);
      members[i] = Vectors.room(members[i], counts[i] + 1);
      values[i] = Vectors.room(values[i], counts[i] + 1);
      members[i][counts[i]] = member;
      values[i][counts[i]++] = column.values()[t] * weights[i];
    }
    products = Vectors.room(products, size);
    lastSeen = Vectors.room(lastSeen, size);
    touched = Vectors.room(touched, size);
  }

  /**
   * Computes the weighted products with a column, and returns how many members share a row with it.
   */
  public int cross(Column column) {
    query++;
    touchedCount = 0;
    for (int t = 0; t < column.values().length; t++) {
      int i = column.row(t);
      double x = column.values()[t];
      for (int e = 0; e < counts[i]; e++) {
        int member = members[i][e];
        if (lastSeen[member] != query) {
          lastSeen[member] = query;
          products[member] = 0;
          touched[touchedCount++] = member;
        }
        products[member] += x * values[i][e];
      }
    }
    return touchedCount;
  }

  /** Returns one of the members that share a row with the last crossed column. */
  public int touched(int t) {
    return touched[t];
  }

  /** Returns a member's uncentred product with the last crossed column. */
  public double product(int member) {
    return lastSeen[member] == query ? products[member] : 0;
  }
}
