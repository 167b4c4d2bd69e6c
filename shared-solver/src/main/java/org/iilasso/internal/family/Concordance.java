package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Vectors;

/**
 * Harrell's concordance: of the pairs in which one row is known to have had the event first, the
 * weighted share in which it has the higher risk score. Equal scores count half. A pair is of one
 * stratum, and both its rows are at risk at that event.
 */
final class Concordance {
  /**
   * A Fenwick tree of the weights of the rows that outlast the present time, by the rank of their
   * score.
   */
  private final double[] tree;

  private final double[] sortedScores;
  private double agreeing;
  private double pairs;

  private Concordance(double[] scores) {
    sortedScores = Arrays.stream(scores).map(score -> score + 0.0).sorted().distinct().toArray();
    tree = new double[sortedScores.length + 1];
  }

  /** Returns it with the weight of those pairs. It is NaN if there are none. */
  static Measure of(Targets all, double[] scores) {
    double agreeing = 0;
    double pairs = 0;
    for (int[] stratum : all.byStratum()) {
      double[] own = Vectors.gather(scores, stratum);
      Concordance counted = new Concordance(own);
      counted.sweep(all.on(stratum), own);
      agreeing += counted.agreeing;
      pairs += counted.pairs;
    }
    return new Measure("concordance", agreeing / pairs, pairs);
  }

  /** Goes from the longest time down. A censored row outlasts an event at the same time. */
  private void sweep(Targets rows, double[] scores) {
    int[] order =
        sorted(
            scores.length,
            Comparator.<Integer>comparingDouble(i -> 0.0 - rows.y[i])
                .thenComparingDouble(i -> rows.events[i]));
    int[] latest = sorted(rows.entries.length, Comparator.comparingDouble(i -> -rows.entries[i]));
    int added = 0;
    int removed = 0;
    for (int i : order) {
      if (rows.events[i] > 0) {
        for (; rows.y[order[added]] > rows.y[i] || rows.events[order[added]] == 0; added++) {
          add(scores[order[added]], rows.weights[order[added]]);
        }
        for (; removed < latest.length && rows.entries[latest[removed]] >= rows.y[i]; removed++) {
          add(scores[latest[removed]], -rows.weights[latest[removed]]);
        }
        if (added > removed) {
          int rank = rank(scores[i]);
          agreeing += rows.weights[i] * (below(rank) + below(rank + 1)) / 2;
          pairs += rows.weights[i] * below(sortedScores.length);
        }
      }
    }
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(i -> i).toArray();
  }

  private int rank(double score) {
    return Arrays.binarySearch(sortedScores, score + 0.0);
  }

  private void add(double score, double weight) {
    for (int at = rank(score) + 1; at < tree.length; at += at & -at) {
      tree[at] += weight;
    }
  }

  private double below(int rank) {
    double sum = 0;
    for (int at = rank; at > 0; at -= at & -at) {
      sum += tree[at];
    }
    return sum;
  }
}
