package org.iilasso.internal.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Orders items by a key in a way that rounding noise and column order do not change. */
public final class Ranking {
  /** Decides between two items whose keys agree. */
  public interface TieBreak {
    int compare(int a, int b);
  }

  private Ranking() {}

  /** Returns {@code 0..count-1} by ascending key, and tied ones in their given order. */
  public static int[] ascending(double[] keys, int count) {
    return ascending(keys, count, null);
  }

  /** Returns {@code 0..count-1} by ascending key. Keys that agree to single precision are tied. */
  public static int[] ascending(double[] keys, int count, @Nullable TieBreak tieBreak) {
    long[] packed = new long[count];
    for (int i = 0; i < count; i++) {
      packed[i] = pack(keys[i], i);
    }
    Arrays.sort(packed);
    int[] order = new int[count];
    int runStart = 0;
    for (int i = 0; i < count; i++) {
      order[i] = (int) packed[i];
      if (i + 1 == count || packed[i + 1] >> 32 != packed[i] >> 32) {
        if (i > runStart && tieBreak != null) {
          sortRun(order, runStart, i + 1, tieBreak);
        }
        runStart = i + 1;
      }
    }
    return order;
  }

  /** Returns all positions by falling key, and tied ones in their given order. */
  public static int[] descending(double[] keys) {
    return ascending(Arrays.stream(keys).map(key -> -key).toArray(), keys.length);
  }

  /** Returns the first few of {@link #descending}, without ordering the others. */
  public static int[] largest(double[] keys, int most) {
    PriorityQueue<Long> best = new PriorityQueue<>(Comparator.reverseOrder());
    long bar = Long.MAX_VALUE;
    for (int i = 0; i < keys.length; i++) {
      long packed = pack(-keys[i], i);
      if (packed < bar) {
        best.add(packed);
        if (best.size() > most) {
          bar = best.remove();
        }
      }
    }
    return best.stream().sorted().mapToInt(Long::intValue).toArray();
  }

  /** Returns a number that sorts by the key in single precision, and then by the position. */
  private static long pack(double key, int position) {
    int bits = Float.floatToIntBits((float) key + 0f);
    return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | position;
  }

  private static void sortRun(int[] order, int from, int to, TieBreak tieBreak) {
    Integer[] run = new Integer[to - from];
    Arrays.setAll(run, i -> order[from + i]);
    Arrays.sort(run, tieBreak::compare);
    for (int i = 0; i < run.length; i++) {
      order[from + i] = run[i];
    }
  }
}
