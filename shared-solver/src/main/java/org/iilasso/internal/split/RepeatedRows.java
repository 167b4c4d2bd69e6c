package org.iilasso.internal.split;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.SparseEntries;
import org.iilasso.internal.math.Interrupts;

/**
 * Finds rows that were copied, as bagging and resampling do. A copy among the training rows would
 * give away a held-out one. Rows of a few nominal attributes also repeat by chance; those are
 * independent, and holding them all out together would hide a pattern that new rows do show.
 */
public final class RepeatedRows {
  /**
   * A bootstrap sample has 63% distinct rows. With far fewer, the data has only a few possible
   * rows.
   */
  private static final double LEAST_DISTINCT = 0.25;

  private static final int FEWEST_DISTINCT = 10;

  /** Equal rows are copies if independent columns would give fewer such rows than this. */
  private static final double CHANCE = 0.01;

  private RepeatedRows() {}

  /** Returns each set of copies as a cluster. */
  public static Partition of(Observations data) {
    return of(data, Partition.byKey(new long[data.rows()]), LEAST_DISTINCT);
  }

  /**
   * Returns each set of copies within a subject. What a subject's rows all share is no sign of
   * copying.
   */
  public static Partition within(Observations data, Partition subjects) {
    return of(data, subjects, 0);
  }

  private static Partition of(Observations data, Partition subjects, double leastDistinct) {
    int rows = data.rows();
    long[] keys = new long[rows];
    Arrays.setAll(keys, i -> hash(-1, data.targets[i]) + hash(-2, subjects.of(i)));
    SparseEntries entries = data.matrix.entries();
    for (int j = 0; j < data.features(); j++) {
      double[] full = data.matrix.full(j);
      for (int i = 0; i < full.length; i++) {
        keys[i] += hash(j, full[i]);
      }
      for (int t = entries.start[j]; t < entries.start[j + 1]; t++) {
        keys[entries.row[t]] += hash(j, entries.value[t]);
      }
      // A few columns of measurements are enough to tell all rows apart.
      if ((j == 1 || j == 7 || j == 127) && areDistinct(keys)) {
        return Partition.single(rows);
      }
    }
    Partition equal = Partition.byKey(keys);
    if (equal.count() == rows || equal.count() < Math.max(FEWEST_DISTINCT, leastDistinct * rows)) {
      return Partition.single(rows);
    }
    double[] expected = expectedByChance(data, equal, subjects);
    Arrays.setAll(keys, i -> expected[i] < CHANCE ? equal.of(i) : -1L - i);
    return Partition.byKey(keys);
  }

  private static boolean areDistinct(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    return IntStream.range(1, sorted.length).allMatch(i -> sorted[i] != sorted[i - 1]);
  }

  private static long hash(int column, double value) {
    return value == 0
        ? 0
        : new SplittableRandom(Double.doubleToLongBits(value) * 0x2545F4914F6CDD1DL + column)
            .nextLong();
  }

  /**
   * Returns for each repeated row how many like it independent attributes would give, or some
   * number below {@link #CHANCE}.
   */
  private static double[] expectedByChance(Observations data, Partition equal, Partition subjects) {
    int[] first = subjects.firstRows();
    int[] sizes = equal.sizes();
    double[] expected = new double[data.rows()];
    Arrays.setAll(expected, i -> sizes[equal.of(i)] > 1 ? data.rows() : 0);
    for (int j = 0;
        j < data.features() && Arrays.stream(expected).anyMatch(e -> e >= CHANCE);
        j++) {
      Interrupts.poll();
      boolean oneOfSeveral = data.schema.width(data.schema.attributeOf(j)) > 1;
      double[] column = data.matrix.column(j);
      if (IntStream.range(0, column.length)
          .allMatch(i -> Double.compare(column[i], column[first[subjects.of(i)]]) == 0)) {
        continue;
      }
      double[] sorted = Arrays.stream(column).filter(x -> x != 0).sorted().toArray();
      for (int i = 0; i < expected.length; i++) {
        if (expected[i] >= CHANCE && (!oneOfSeveral || column[i] == 1)) {
          int alike =
              column[i] == 0 ? column.length - sorted.length : occurrences(sorted, column[i]);
          expected[i] *= (double) alike / column.length;
        }
      }
    }
    return expected;
  }

  private static int occurrences(double[] sorted, double value) {
    return rank(sorted, value, 1) - rank(sorted, value, 0);
  }

  /** Returns how many values compare below {@code bound} with the given one. */
  private static int rank(double[] sorted, double value, int bound) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (Double.compare(sorted[middle], value) < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
