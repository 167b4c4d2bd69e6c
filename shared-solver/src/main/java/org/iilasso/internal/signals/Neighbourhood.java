package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.penalty.Constraints;

/** A selected feature with its neighbours, and the latest evidence for each of them. */
public final class Neighbourhood {
  /** Features correlated less than this with the selected one are not its neighbours. */
  static final double CORRELATION = 0.5;

  /** The share that the candidates cover. */
  private static final double COVERAGE = 0.95;

  /** Shares that differ by less than this part are equal, as those of copies are. */
  private static final double EQUAL = 1e-6;

  /** The selected feature, and then its neighbours by falling correlation. */
  public final int[] features;

  public final double[] correlations;

  /** The selected feature's coefficient in the penalised model. */
  final double coefficient;

  /** The position of the feature that stands for this signal while the others are weighed. */
  private int anchor;

  private double[] logFactors = new double[0];
  private double logTotal;
  private final double logSearch;

  /** Takes the number of features among which the signal was sought. */
  Neighbourhood(
      int feature,
      double coefficient,
      Neighbours neighbours,
      Constraints constraints,
      int searched) {
    int[] usable =
        IntStream.range(0, neighbours.features.length)
            .filter(
                t ->
                    constraints.factor(neighbours.features[t]) > 0
                        && constraints.pull(neighbours.features[t], neighbours.correlations[t]) > 0)
            .toArray();
    features = new int[usable.length + 1];
    correlations = new double[features.length];
    Arrays.setAll(features, t -> t == 0 ? feature : neighbours.features[usable[t - 1]]);
    Arrays.setAll(
        correlations,
        t -> t == 0 ? 1 : Math.max(-1, Math.min(1, neighbours.correlations[usable[t - 1]])));
    this.coefficient = coefficient;
    logSearch = Math.log(searched);
  }

  /** Takes each feature's log Bayes factor, or minus infinity for one that another signal has. */
  void weigh(double[] newLogFactors) {
    logFactors = newLogFactors;
    logTotal = Vectors.logSumExp(logFactors);
  }

  int anchorFeature() {
    return features[anchor];
  }

  /** Returns whether one of its features stands for another signal. */
  boolean isTaken(int position, BitSet anchors) {
    return position != anchor && anchors.get(features[position]);
  }

  /** Returns by how much the likeliest feature's log Bayes factor is above the anchor's. */
  double lead() {
    return Arrays.stream(logFactors).max().orElseThrow() - logFactors[anchor];
  }

  void anchorLikeliest() {
    anchor = candidates()[0];
  }

  /**
   * The sum of the Bayes factors is divided by the number of features, which pays for the search.
   */
  double logOdds() {
    return logTotal - logSearch;
  }

  public double support() {
    return 1 / (1 + Math.exp(-logOdds()));
  }

  public double share(int position) {
    return Math.exp(logFactors[position] - logTotal);
  }

  /**
   * Returns the positions of the fewest features whose shares reach the coverage, and of any that
   * tie with the last.
   */
  public int[] candidates() {
    double[] keys = new double[features.length];
    Arrays.setAll(keys, t -> -share(t));
    int[] order = Ranking.ascending(keys, keys.length);
    int count = 0;
    for (double covered = 0;
        count < order.length
            && (covered < COVERAGE || keys[order[count]] <= keys[order[count - 1]] * (1 - EQUAL));
        count++) {
      covered -= keys[order[count]];
    }
    return Arrays.copyOf(order, count);
  }
}
