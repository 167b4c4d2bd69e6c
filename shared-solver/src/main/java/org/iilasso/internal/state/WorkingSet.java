package org.iilasso.internal.state;

import java.util.Arrays;
import java.util.BitSet;
import org.iilasso.internal.math.Vectors;

/**
 * The coefficients that may be non-zero. A member is a feature in one coefficient vector. The first
 * members are the intercepts, one for each vector, and members are only ever appended.
 */
public final class WorkingSet {
  /** The feature of an intercept. */
  public static final int INTERCEPT = -1;

  public int[] feature = new int[0];
  public int[] vector = new int[0];

  /** A member's position among those of its vector. */
  public int[] rank = new int[0];

  public double[] coefficient = new double[0];

  /** Minus the loss's derivative, as of the last evaluation. */
  public double[] gradient = new double[0];

  /** The coefficient one lambda earlier, for a solver that follows trends. */
  public double[] earlier = new double[0];

  private final int vectors;
  private final BitSet[] present;
  private final int[][] members;
  private final int[] counts;
  private int size;

  /** Makes a set that holds the given intercepts. */
  public WorkingSet(double[] intercepts) {
    vectors = intercepts.length;
    present = new BitSet[vectors];
    members = new int[vectors][0];
    counts = new int[vectors];
    for (int c = 0; c < vectors; c++) {
      present[c] = new BitSet();
      append(INTERCEPT, c, intercepts[c]);
    }
  }

  public int size() {
    return size;
  }

  /**
   * Returns the number of coefficient vectors, which is also the first member that is a feature.
   */
  public int vectors() {
    return vectors;
  }

  /**
   * Returns the members of a vector without its intercept; the first {@link #count} entries are
   * valid.
   */
  public int[] members(int c) {
    return members[c];
  }

  public int count(int c) {
    return counts[c];
  }

  public boolean contains(int j, int c) {
    return present[c].get(j);
  }

  /** Returns the member for a feature in a vector, or -1. */
  public int find(int j, int c) {
    for (int t = 0; t < counts[c] && contains(j, c); t++) {
      if (feature[members[c][t]] == j) {
        return members[c][t];
      }
    }
    return -1;
  }

  /** Returns the member for a feature in a vector, which is added at zero if need be. */
  public int include(int j, int c) {
    return contains(j, c) ? find(j, c) : add(j, c, 0);
  }

  /** Adds a feature to a vector, and returns the new member. */
  public int add(int j, int c, double value) {
    present[c].set(j);
    members[c] = Vectors.room(members[c], counts[c] + 1);
    rank = Vectors.room(rank, size + 1);
    rank[size] = counts[c];
    members[c][counts[c]++] = size;
    return append(j, c, value);
  }

  /** Returns the number of features whose coefficient is not zero. */
  public int active() {
    int active = 0;
    for (int v = vectors; v < size; v++) {
      active += coefficient[v] != 0 ? 1 : 0;
    }
    return active;
  }

  /** Returns a copy of the given members, which start with the intercepts. */
  public WorkingSet restrictedTo(int[] kept) {
    WorkingSet copy = new WorkingSet(Arrays.copyOf(coefficient, vectors));
    for (int t = vectors; t < kept.length; t++) {
      copy.add(feature[kept[t]], vector[kept[t]], coefficient[kept[t]]);
    }
    for (int t = 0; t < kept.length; t++) {
      copy.gradient[t] = gradient[kept[t]];
      copy.earlier[t] = earlier[kept[t]];
    }
    return copy;
  }

  private int append(int j, int c, double value) {
    feature = Vectors.room(feature, size + 1);
    vector = Vectors.room(vector, size + 1);
    coefficient = Vectors.room(coefficient, size + 1);
    gradient = Vectors.room(gradient, size + 1);
    earlier = Vectors.room(earlier, size + 1);
    feature[size] = j;
    vector[size] = c;
    coefficient[size] = value;
    return size++;
  }
}
