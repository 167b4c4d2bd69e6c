package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Moments;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Ranking;

/** The shape of the residuals of a fit with one vector. */
final class Residuals {
  /** The statistic of Jarque and Bera is above this in about one of a hundred normal samples. */
  private static final double NOT_NORMAL = 12;

  private Residuals() {}

  static double[] pearson(RowState rows, double[] weights) {
    double[] values = new double[weights.length];
    Arrays.setAll(
        values,
        i ->
            rows.residual[0][i] / Math.sqrt(weights[i] * rows.curvature[0][i] + Double.MIN_NORMAL));
    return values;
  }

  /** Returns whether their skewness and kurtosis could be those of so many normal values. */
  static boolean lookNormal(RowState rows, double[] weights, double count) {
    Moments moments = Moments.of(pearson(rows, weights), weights);
    return !(count * (Math.pow(moments.skewness(), 2) + Math.pow(moments.kurtosis(), 2) / 4) / 6
        > NOT_NORMAL);
  }

  /** Returns the deviation of the normal values whose middle four fifths are as wide as theirs. */
  static double spread(double[] values) {
    return spreadOfSorted(Arrays.stream(values).sorted().toArray());
  }

  private static double spreadOfSorted(double[] sorted) {
    int tail = sorted.length / 10;
    return (sorted[sorted.length - 1 - tail] - sorted[tail]) / (2 * Quantiles.normal(0.9));
  }

  /** Returns the values, pulled in to within so many of those deviations from their median. */
  static double[] clipped(double[] values, double deviations) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double median = sorted[sorted.length / 2];
    double reach = deviations * spreadOfSorted(sorted);
    return Arrays.stream(values)
        .map(value -> Math.max(median - reach, Math.min(median + reach, value)))
        .toArray();
  }

  /**
   * Returns van der Waerden's scores: the normal quantile of the share of the weight below each
   * residual, with ties counting half.
   */
  static double[] normalScores(double[] values, double[] weights) {
    int[] order = Ranking.ascending(values, values.length);
    double[] scores = new double[values.length];
    double below = 0;
    for (int from = 0, to = 0; from < order.length; from = to) {
      double tied = 0;
      for (; to < order.length && (float) values[order[to]] == (float) values[order[from]]; to++) {
        tied += weights[order[to]];
      }
      double score = Quantiles.normal(below + tied / 2);
      for (int t = from; t < to; t++) {
        scores[order[t]] = score;
      }
      below += tied;
    }
    return scores;
  }
}
