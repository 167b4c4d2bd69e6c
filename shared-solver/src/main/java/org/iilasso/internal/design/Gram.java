package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.data.FeatureMatrix;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.SparseEntries;
import org.iilasso.internal.math.CrossProducts;

/**
 * The weighted products of all standardised features over some rows, built a block of rows at a
 * time.
 */
final class Gram implements CrossProducts.Rows {
  private final FeatureMatrix matrix;
  private final Scaling scaling;
  private final int[] rows;
  private final double[] rootWeights;

  /** The next stored entry of each sparse column. */
  private final int[] cursor;

  private Gram(FeatureMatrix matrix, Scaling scaling, int[] rows, double[] weights) {
    this.matrix = matrix;
    this.scaling = scaling;
    this.rows = rows;
    rootWeights = Arrays.stream(weights).map(Math::sqrt).toArray();
    cursor = matrix.entries().start.clone();
  }

  /** Takes ascending rows, and a weight for each. */
  static double[][] of(Observations data, Scaling scaling, int[] rows, double[] weights) {
    double[][] gram = new double[data.features()][data.features()];
    CrossProducts.write(rows.length, 1, new Gram(data.matrix, scaling, rows, weights), gram);
    return gram;
  }

  @Override
  public void fill(int from, int count, double[][] block) {

    for (int j = 0; j < matrix.columns(); j++) {
      double[] full = matrix.full(j);
      double mean = scaling.mean[j];
      double inverseScale = scaling.inverseScale[j];
      for (int i = 0; i < count; i++) {
        double x =
            full.length > 0
                ? full[rows[from + i]]
                : sparseValue(matrix.entries(), j, rows[from + i]);
        block[i][j] =
            ((Double.isNaN(x) ? scaling.fill[j] : x) - mean) * inverseScale * rootWeights[from + i];
      }
    }
  }

  private double sparseValue(SparseEntries entries, int j, int row) {
    int end = entries.start[j + 1];
    while (cursor[j] < end && entries.row[cursor[j]] < row) {
      cursor[j]++;
    }
    return cursor[j] < end && entries.row[cursor[j]] == row ? entries.value[cursor[j]] : 0;
  }
}
