package org.iilasso.internal.signals;

import java.util.Arrays;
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
  static final double EQUAL = 1e-6;

  /** The selected feature, and then its neighbours by falling correlation. */
  public final int[] features;

  public final double[] correlations;

  /** The selected feature's coefficient in the penalised model. */
  final double coefficient;

  private double[] shares = new double[0];
  private double logOdds;
  final double logSearch;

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
  void weigh(double[] logFactors) {
    double logTotal = Vectors.logSumExp(logFactors);
    // Dividing by the number of features pays for the search.
    logOdds = logTotal - logSearch;
    shares = new double[logFactors.length];
    Arrays.setAll(shares, t -> Math.exp(logFactors[t] - logTotal));
  }

  /** Adds to the shares, and scales them to sum to 1 again. The support stays as it is. */
  void spread(double[] extra) {
    Vectors.add(shares, 1, extra, 0, extra.length);
    double total = Vectors.sum(shares);
    Arrays.setAll(shares, t -> shares[t] / total);
  }

  double logOdds() {
    return logOdds;
  }

  public double support() {
    return 1 / (1 + Math.exp(-logOdds()));
  }

  public double share(int position) {
    return shares[position];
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
