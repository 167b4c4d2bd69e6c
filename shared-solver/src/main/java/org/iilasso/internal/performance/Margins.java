package org.iilasso.internal.performance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.ModelKind;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;

/**
 * A few quantiles of the held-out residuals, which give prediction intervals. Counts are compared
 * by their square roots, so that the interval grows with the mean.
 *
 * @param reach the quantiles are at even steps from minus this normal score to plus it
 * @param wholeCounts whether the ends are rounded, as the targets are whole counts
 */
public record Margins(double reach, List<Double> quantiles, boolean wholeCounts) {
  private static final int STEPS = 20;

  /** Fewer rows say nothing of a tail. */
  private static final int FEWEST_ROWS = 10;

  /** Quantiles are kept up to this normal score, which is that of 99.95%. */
  private static final double FARTHEST = 3.3;

  public static final Margins NONE = new Margins(0, List.of(), false);

  /**
   * A new residual is equally likely to fall into each gap between n others, so the k-th of those
   * is the quantile k / (n + 1).
   *
   * @param widening how many times larger the errors are once the choice of the model is allowed
   *     for
   */
  static Margins of(Truth truth, Forecast forecast, double widening) {
    ModelKind kind = truth.kind();
    if (truth.size() < FEWEST_ROWS || (kind != ModelKind.LINEAR && kind != ModelKind.POISSON)) {
      return NONE;
    }
    double[] residuals = new double[truth.size()];
    Arrays.setAll(residuals, i -> even(kind, truth.rows.y[i]) - even(kind, forecast.values[0][i]));
    double largest = Arrays.stream(residuals).map(Math::abs).max().orElseThrow();
    int[] order =
        Ranking.ascending(
            Arrays.stream(residuals).map(r -> largest > 0 ? r / largest : 0).toArray(),
            residuals.length);
    double[] w = Vectors.gather(truth.rows.weights, order);
    double total = Vectors.sum(w);
    double rows = total * total / Vectors.dot(w, w);
    double[] scores = new double[w.length];
    double below = 0;
    for (int t = 0; t < w.length; t++) {
      scores[t] = Quantiles.normal(((below + w[t] / 2) / total * rows + 0.5) / (rows + 1));
      below += w[t];
    }
    double[] sorted = Vectors.gather(residuals, order);
    double reach = Math.min(FARTHEST, -Quantiles.normal(1 / (Math.max(rows, FEWEST_ROWS) + 1)));
    return new Margins(
        reach,
        new DoubleList(
            IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> widening * between(scores, sorted, reach * (2.0 * k / STEPS - 1)))
                .toArray()),
        kind == ModelKind.POISSON && Arrays.stream(truth.rows.y).allMatch(y -> y == Math.rint(y)));
  }

  private static double even(ModelKind kind, double value) {
    return kind == ModelKind.POISSON ? Math.sqrt(value) : value;
  }

  private static double between(double[] scores, double[] values, double score) {
    int above = Quantiles.below(scores, score);
    if (above == 0 || above == scores.length) {
      return values[Math.max(0, above - 1)];
    }
    double share = (score - scores[above - 1]) / (scores[above] - scores[above - 1]);
    return values[above - 1] + share * (values[above] - values[above - 1]);
  }

  /** Returns the ends of the interval that holds a share of new targets around a prediction. */
  public double[] around(ModelKind kind, double prediction, double level) {
    double score = Math.abs(Quantiles.normal((1 - level) / 2));
    return Arrays.stream(new double[] {-score, score})
        .map(own -> even(kind, prediction) + at(own))
        .map(end -> kind == ModelKind.POISSON ? Math.pow(Math.max(0, end), 2) : end)
        .map(end -> wholeCounts ? Math.rint(end) : end)
        .toArray();
  }

  /** Beyond the rows' reach, the tail goes on as a normal one. */
  private double at(double score) {
    double[] values = quantiles.stream().mapToDouble(value -> value).toArray();
    double median = Quantiles.of(values, 0.5);
    double inside = Math.max(-reach, Math.min(reach, score));
    return median
        + Math.max(1, Math.abs(score) / reach)
            * (Quantiles.of(values, (1 + inside / reach) / 2) - median);
  }
}
