package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.data.FeatureMatrix;
import org.iilasso.internal.data.SparseEntries;
import org.iilasso.internal.math.CrossProducts;

/** The whole correlation matrix of a tall design, built a block of rows at a time. */
final class Gram implements CrossProducts.Rows {
  private final Design design;
  private final double[] rootWeights;

  /** The next stored entry of each sparse column. */
  private final int[] cursor;

  private Gram(Design design) {
    this.design = design;
    rootWeights = Arrays.stream(design.weights()).map(Math::sqrt).toArray();
    cursor = design.data().matrix.entries().start.clone();
  }

  static double[][] of(Design design) {
    double[][] gram = new double[design.features()][design.features()];
    CrossProducts.write(design.training().size(), 1, new Gram(design), gram);
    return gram;
  }

  @Override
  public void fill(int from, int count, double[][] block) {
    FeatureMatrix matrix = design.data().matrix;
    Scaling scaling = design.scaling();
    int[] rows = design.training().rows();
    for (int j = 0; j < design.features(); j++) {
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
