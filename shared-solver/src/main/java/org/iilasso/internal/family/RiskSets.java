package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The distinct event times of each stratum of some rows, and who is at risk at each. A row is at
 * risk at a run of them. After one sort, every sum over them is linear in the rows, or with late
 * entry has a logarithmic factor. No sum subtracts, so risks of any sizes keep their digits.
 */
final class RiskSets {
  /** Ascending within each stratum, and the strata one after another. */
  final double[] times;

  /** The weight of the events at each time. */
  final double[] deaths;

  /** The strata's values, ascending; a single 0 if there are none. */
  private final double[] strata;

  /** Where each stratum's times begin, and then their number. */
  private final int[] starts;

  /**
   * For each row, the last time at which it is at risk, or the number of times if there is none.
   */
  private final int[] last;

  /** For each row the first such time; empty without late entry. */
  private final int[] first;

  RiskSets(Targets rows) {
    int count = rows.y.length;
    strata = rows.strata.length == 0 ? new double[1] : distinct(rows.strata, 0, count);
    int[] stratum = new int[count];
    int[] ends = new int[strata.length + 1];
    for (int i = 0; i < count; i++) {
      stratum[i] = rows.strata.length == 0 ? 0 : Arrays.binarySearch(strata, rows.strata[i] + 0.0);
      ends[stratum[i] + 1] += rows.dies(i) ? 1 : 0;
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    double[] all = new double[ends[strata.length]];
    IntStream.range(0, count).filter(rows::dies).forEach(i -> all[ends[stratum[i]]++] = rows.y[i]);
    starts = new int[strata.length + 1];
    for (int s = 0; s < strata.length; s++) {
      double[] own = distinct(all, s == 0 ? 0 : ends[s - 1], ends[s]);
      System.arraycopy(own, 0, all, starts[s], own.length);
      starts[s + 1] = starts[s] + own.length;
    }
    times = Arrays.copyOf(all, starts[strata.length]);
    deaths = new double[times.length];
    last = new int[count];
    first = new int[rows.entries.length];
    for (int i = 0; i < count; i++) {
      int from = first.length == 0 ? starts[stratum[i]] : after(stratum[i], rows.entries[i]);
      int to = after(stratum[i], rows.y[i]);
      last[i] = from < to ? to - 1 : times.length;
      if (first.length > 0) {
        first[i] = from < to ? from : times.length + 1;
      }
      if (rows.dies(i)) {
        deaths[last[i]] += rows.weights[i];
      }
    }
  }

  private static double[] distinct(double[] values, int from, int to) {
    double[] sorted = Arrays.stream(values, from, to).map(value -> value + 0.0).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(t -> t == 0 || sorted[t] > sorted[t - 1])
        .mapToDouble(t -> sorted[t])
        .toArray();
  }

  /** Returns the position of a stratum's first time after a given one. */
  private int after(int stratum, double time) {
    int at = Arrays.binarySearch(times, starts[stratum], starts[stratum + 1], time + 0.0);
    return at < 0 ? ~at : at + 1;
  }

  /** Returns the position of the time of a row that ends in an event. */
  int timeOf(int row) {
    return last[row];
  }

  /** Returns for each time the sum of the values of the rows at risk. */
  double[] atRisk(double[] values) {
    int count = times.length;
    if (first.length > 0) {
      // A segment tree: node k covers nodes 2k and 2k + 1, and the times are its leaves.
      double[] tree = new double[2 * count];
      for (int i = 0; i < last.length; i++) {
        for (int from = first[i] + count, to = last[i] + 1 + count;
            from < to;
            from >>= 1, to >>= 1) {
          if ((from & 1) == 1) {
            tree[from++] += values[i];
          }
          if ((to & 1) == 1) {
            tree[--to] += values[i];
          }
        }
      }
      for (int node = 2; node < tree.length; node++) {
        tree[node] += tree[node >> 1];
      }
      return Arrays.copyOfRange(tree, count, 2 * count);
    }
    double[] sums = new double[count + 1];
    for (int i = 0; i < last.length; i++) {
      sums[last[i]] += values[i];
    }
    for (int s = 0; s < strata.length; s++) {
      for (int k = starts[s + 1] - 2; k >= starts[s]; k--) {
        sums[k] += sums[k + 1];
      }
    }
    return Arrays.copyOf(sums, count);
  }

  /** Writes for each row the sum of the values of the times at which it is at risk. */
  void accumulate(double[] byTime, double[] out) {
    int count = times.length;
    if (first.length > 0) {
      double[] tree = new double[2 * count];
      System.arraycopy(byTime, 0, tree, count, count);
      for (int node = count - 1; node > 0; node--) {
        tree[node] = tree[2 * node] + tree[2 * node + 1];
      }
      for (int i = 0; i < last.length; i++) {
        double sum = 0;
        for (int from = first[i] + count, to = last[i] + 1 + count;
            from < to;
            from >>= 1, to >>= 1) {
          sum += (from & 1) == 1 ? tree[from++] : 0;
          sum += (to & 1) == 1 ? tree[--to] : 0;
        }
        out[i] = sum;
      }
      return;
    }
    double[] sums = cumulative(byTime);
    for (int i = 0; i < last.length; i++) {
      out[i] = sums[last[i]];
    }
  }

  /** Returns the running sums within each stratum, and then a 0. */
  double[] cumulative(double[] byTime) {
    double[] sums = Arrays.copyOf(byTime, times.length + 1);
    for (int s = 0; s < strata.length; s++) {
      for (int k = starts[s] + 1; k < starts[s + 1]; k++) {
        sums[k] += sums[k - 1];
      }
    }
    return sums;
  }

  /** Returns Breslow's hazard at each time, given the sums of relative risks. */
  double[] hazards(double[] riskSums) {
    double[] hazards = new double[times.length];
    for (int k = 0; k < hazards.length; k++) {
      hazards[k] = deaths[k] / riskSums[k];
    }
    return hazards;
  }
}
