package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Harrell's concordance: of the pairs in which one row is known to have had the event first, the
 * weighted share in which it has the higher risk score. Equal scores count half.
 */
final class Concordance {
  /**
   * A Fenwick tree of the weights of the rows that outlast the present time, by the rank of their
   * score.
   */
  private final double[] tree;

  private final double[] sortedScores;

  private Concordance(double[] scores) {
    sortedScores = Arrays.stream(scores).map(score -> score + 0.0).sorted().distinct().toArray();
    tree = new double[sortedScores.length + 1];
  }

  /** Returns it with the weight of those pairs. It is NaN if there are none. */
  static Measure of(Targets rows, double[] scores) {
    // From the longest time down; a censored row outlasts an event at the same time.
    int[] order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> 0.0 - rows.y[i])
                    .thenComparingDouble(i -> rows.events[i]))
            .mapToInt(i -> i)
            .toArray();
    Concordance later = new Concordance(scores);
    double agreeing = 0;
    double pairs = 0;
    int added = 0;
    for (int i : order) {
      if (rows.events[i] > 0) {
        for (; rows.y[order[added]] > rows.y[i] || rows.events[order[added]] == 0; added++) {
          later.add(scores[order[added]], rows.weights[order[added]]);
        }
        int rank = later.rank(scores[i]);
        agreeing += rows.weights[i] * (later.below(rank) + later.below(rank + 1)) / 2;
        pairs += rows.weights[i] * later.below(later.sortedScores.length);
      }
    }
    return new Measure("concordance", agreeing / pairs, pairs);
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
