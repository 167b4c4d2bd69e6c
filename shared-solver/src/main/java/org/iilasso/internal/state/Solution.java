package org.iilasso.internal.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.RowSet;
import org.iilasso.internal.math.Ranking;

/**
 * The non-zero standardised coefficients at one point, with the intercepts of the centred features.
 */
public final class Solution {
  public final double[] intercepts;
  public final int[] features;
  public final int[] vectors;
  public final double[] values;
  public final double loss;

  /** The largest violation of stationarity over all features. */
  public final double violation;

  /** Whether that is within what was asked of this solution. */
  public final boolean converged;

  public Solution(
      double[] intercepts,
      int[] features,
      int[] vectors,
      double[] values,
      double loss,
      double violation,
      boolean converged) {
    this.converged = converged;
    this.intercepts = intercepts;
    this.features = features;
    this.vectors = vectors;
    this.values = values;
    this.loss = loss;
    this.violation = violation;
  }

  /** Returns whether the same features are selected in the same vectors. */
  public boolean sameSupport(Solution other) {
    return Arrays.equals(support(), other.support());
  }

  private long[] support() {
    return IntStream.range(0, features.length)
        .mapToLong(t -> (long) vectors[t] << 32 | features[t])
        .sorted()
        .toArray();
  }

  /** Returns each vector's linear predictor on some rows, without offsets. */
  public double[][] predictors(RowSet rows) {
    double[][] predictors = new double[intercepts.length][rows.size()];
    Column[] columns = new Column[features.length];
    double[] scales = new double[columns.length];
    for (int c = 0; c < predictors.length; c++) {
      double intercept = intercepts[c];
      int count = 0;
      for (int t = 0; t < columns.length; t++) {
        if (vectors[t] == c) {
          columns[count] = rows.column(features[t]);
          scales[count] = values[t];
          intercept -= scales[count] * columns[count].mean();
          count++;
        }
      }
      Arrays.fill(predictors[c], intercept);
      Column.combine(columns, count, scales, predictors[c]);
    }
    return predictors;
  }

  /** Returns a vector's entries by falling size, and equal ones by name. */
  public int[] entries(int vector, Schema schema) {
    return sorted(
        IntStream.range(0, features.length).filter(t -> vectors[t] == vector).toArray(), schema);
  }

  /** Returns the entries of all vectors in that order. */
  public int[] entries(Schema schema) {
    return sorted(IntStream.range(0, features.length).toArray(), schema);
  }

  private int[] sorted(int[] own, Schema schema) {
    double[] keys = Arrays.stream(own).mapToDouble(t -> -Math.abs(values[t])).toArray();
    return Arrays.stream(
            Ranking.ascending(
                keys, keys.length, (a, b) -> schema.compare(features[own[a]], features[own[b]])))
        .map(t -> own[t])
        .toArray();
  }

  /** Returns the same coefficients with other intercepts. */
  public Solution withIntercepts(double... newIntercepts) {
    return new Solution(newIntercepts, features, vectors, values, loss, violation, converged);
  }

  /** Returns other coefficients with the same intercepts, loss and convergence. */
  public Solution with(int[] newFeatures, int[] newVectors, double[] newValues) {
    return new Solution(intercepts, newFeatures, newVectors, newValues, loss, violation, converged);
  }
}
