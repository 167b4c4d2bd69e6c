package org.iilasso.internal.design;

import java.util.Arrays;

/**
 * Remembers a costly symmetric function of two features, which is never negative. Features get a
 * slot as they come, and when the slots run out all is forgotten.
 */
public final class PairCache {
  private static final int MOST_SLOTS = 2000;
  private static final double UNKNOWN = -1;

  /** The function to remember. A pair's value must not depend on its order or on its company. */
  public interface Source {
    /** Writes the values of a feature with each of the first {@code count} others. */
    void row(int feature, int[] others, int count, double[] out);
  }

  private final Source source;
  private final int capacity;

  /** Slots count from 1; 0 is none. */
  private final short[] slotOf;

  private final double[][] values;
  private int used;

  public PairCache(int features, Source source, long budget) {
    this.source = source;
    capacity = (int) Math.min(Math.min(MOST_SLOTS, features + 1), Math.sqrt(budget / 8.0));
    slotOf = new short[features];
    values = new double[capacity + 1][];
    Arrays.fill(values, new double[0]);
  }

  /** As {@link Source#row}. */
  public void row(int feature, int[] others, int count, double[] out) {
    if (count >= capacity) {
      source.row(feature, others, count, out);
      return;
    }
    if (!assignSlots(feature, others, count)) {
      Arrays.fill(slotOf, (short) 0);
      Arrays.fill(values, new double[0]);
      used = 0;
      assignSlots(feature, others, count);
    }
    double[] known = known(slotOf[feature]);
    int unknown = 0;
    for (int t = 0; t < count; t++) {
      out[t] = known[slotOf[others[t]]];
      unknown += out[t] == UNKNOWN ? 1 : 0;
    }
    if (unknown > 0) {
      compute(feature, others, unknown, out);
    }
  }

  private boolean assignSlots(int feature, int[] others, int count) {
    for (int t = -1; t < count; t++) {
      int j = t < 0 ? feature : others[t];
      if (slotOf[j] == 0) {
        if (used == capacity) {
          return false;
        }
        slotOf[j] = (short) ++used;
      }
    }
    return true;
  }

  /** Returns a slot's values, with room for every slot in use. */
  private double[] known(int slot) {
    int length = values[slot].length;
    if (length <= used) {
      values[slot] = Arrays.copyOf(values[slot], Math.min(capacity, used + used / 2 + 16) + 1);
      Arrays.fill(values[slot], length, values[slot].length, UNKNOWN);
    }
    return values[slot];
  }

  private void compute(int feature, int[] others, int unknown, double[] out) {
    int[] positions = new int[unknown];
    int[] features = new int[unknown];
    for (int t = 0, next = 0; next < unknown; t++) {
      if (out[t] == UNKNOWN) {
        positions[next] = t;
        features[next++] = others[t];
      }
    }
    double[] fresh = new double[unknown];
    source.row(feature, features, unknown, fresh);
    for (int k = 0; k < unknown; k++) {
      out[positions[k]] = fresh[k];
      values[slotOf[feature]][slotOf[features[k]]] = fresh[k];
      known(slotOf[features[k]])[slotOf[feature]] = fresh[k];
    }
  }
}
