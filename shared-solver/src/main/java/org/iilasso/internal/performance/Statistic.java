package org.iilasso.internal.performance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * A figure as a formula of a few sums over rows. Only each batch's sums are kept, so a resample
 * costs the same for any number of rows.
 */
final class Statistic {
  final Metric metric;

  /** Kish's effective number of the rows that count in it. */
  final double rows;

  private final ToDoubleFunction<double[]> formula;

  /** By part and batch. */
  private final double[][] sums;

  /**
   * Takes the parts that each row adds to the sums.
   *
   * @param parts the first is how much the row counts
   */
  Statistic(
      Metric metric,
      Partition batches,
      ToDoubleFunction<double[]> formula,
      IntToDoubleFunction... parts) {
    this.metric = metric;
    this.formula = formula;
    sums = new double[parts.length][];
    double[] values = new double[batches.rows()];
    for (int p = parts.length - 1; p >= 0; p--) {
      Arrays.setAll(values, parts[p]);
      sums[p] = batches.sums(values);
    }
    rows = Math.pow(Vectors.sum(values), 2) / Vectors.dot(values, values);
  }

  /** Returns the weighted mean of a value of each row. */
  static Statistic mean(
      Metric metric, Partition batches, IntToDoubleFunction weight, IntToDoubleFunction value) {
    return new Statistic(
        metric,
        batches,
        sums -> sums[1] / sums[0],
        weight,
        i -> weight.applyAsDouble(i) * value.applyAsDouble(i));
  }

  /** Returns the figure of all rows, which is not finite if they give none. */
  double value() {
    return of(Arrays.stream(sums).mapToDouble(Vectors::sum).toArray());
  }

  /** Returns the sums when each batch counts so many times. */
  double[] sums(double[] counts) {
    double[] totals = new double[sums.length];
    Arrays.setAll(totals, p -> Vectors.dot(sums[p], counts));
    return totals;
  }

  double of(double[] totals) {
    return formula.applyAsDouble(totals);
  }
}
