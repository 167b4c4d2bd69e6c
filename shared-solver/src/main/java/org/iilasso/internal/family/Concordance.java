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
public final class Concordance {
  /** The weight of the pairs that each row is in. */
  public final double[] compared;

  /** The part of that in which the scores are in the right order. */
  public final double[] agreeing;

  public Concordance(Targets all, double[] scores) {
    compared = new double[scores.length];
    agreeing = new double[scores.length];
    for (int[] stratum : all.byStratum()) {
      Targets rows = all.on(stratum);
      double[] own = Vectors.gather(scores, stratum);
      // From the longest time down. A censored row outlasts an event at the same time.
      int[] order =
          sorted(
              own.length,
              Comparator.<Integer>comparingDouble(i -> 0.0 - rows.y[i])
                  .thenComparingDouble(i -> rows.events[i]));
      int[] latest = sorted(rows.entries.length, Comparator.comparingDouble(i -> -rows.entries[i]));
      sweep(rows, own, order, latest, stratum);
    }
  }

  /** Returns it with the weight of those pairs. It is NaN if there are none. */
  static Measure of(Targets all, double[] scores) {
    Concordance counted = new Concordance(all, scores);
    double twice = Vectors.sum(counted.compared);
    return new Measure("concordance", Vectors.sum(counted.agreeing) / twice, twice / 2);
  }

  /**
   * An event is paired with the rows that outlast it. A row is paired with the events that are
   * passed while it is among those: all that are passed when it leaves, less those when it joined.
   */
  private void sweep(Targets rows, double[] scores, int[] order, int[] latest, int[] places) {
    double[] distinct =
        Arrays.stream(scores).map(score -> score + 0.0).sorted().distinct().toArray();
    int[] ranks =
        Arrays.stream(scores).mapToInt(s -> Arrays.binarySearch(distinct, s + 0.0)).toArray();
    Tree outlasting = new Tree(distinct.length);
    Tree passed = new Tree(distinct.length);
    boolean[] isIn = new boolean[scores.length];
    int added = 0;
    int removed = 0;
    for (int i : order) {
      if (rows.events[i] == 0) {
        continue;
      }
      for (; rows.y[order[added]] > rows.y[i] || rows.events[order[added]] == 0; added++) {
        int j = order[added];
        outlasting.add(ranks[j], rows.weights[j]);
        count(places[j], -rows.weights[j], passed.total(), passed.above(ranks[j]));
        isIn[j] = true;
      }
      for (; removed < latest.length && rows.entries[latest[removed]] >= rows.y[i]; removed++) {
        int j = latest[removed];
        outlasting.add(ranks[j], -rows.weights[j]);
        count(places[j], rows.weights[j], passed.total(), passed.above(ranks[j]));
        isIn[j] = false;
      }
      if (added > removed) {
        count(places[i], rows.weights[i], outlasting.total(), outlasting.below(ranks[i]));
        passed.add(ranks[i], rows.weights[i]);
      }
    }
    for (int j = 0; j < isIn.length; j++) {
      if (isIn[j]) {
        count(places[j], rows.weights[j], passed.total(), passed.above(ranks[j]));
      }
    }
  }

  private void count(int row, double weight, double pairs, double right) {
    compared[row] += weight * pairs;
    agreeing[row] += weight * right;
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(i -> i).toArray();
  }

  /** A Fenwick tree of weights by the rank of their score. A tie counts half on either side. */
  private static final class Tree {
    private final double[] nodes;

    Tree(int ranks) {
      nodes = new double[ranks + 1];
    }

    void add(int rank, double weight) {
      for (int at = rank + 1; at < nodes.length; at += at & -at) {
        nodes[at] += weight;
      }
    }

    double total() {
      return before(nodes.length - 1);
    }

    double below(int rank) {
      return (before(rank) + before(rank + 1)) / 2;
    }

    double above(int rank) {
      return total() - below(rank);
    }

    private double before(int rank) {
      double sum = 0;
      for (int at = rank; at > 0; at -= at & -at) {
        sum += nodes[at];
      }
      return sum;
    }
  }
}
