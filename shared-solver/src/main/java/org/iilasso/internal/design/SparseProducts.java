package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.math.Interrupts;

/** The products of sparse data, which are exact until they are rounded to single precision. */
final class SparseProducts implements ApproximateProducts {
  private static final float SINGLE_ROUNDING = 0x1p-20f;

  /** So few short columns are all kept in use. */
  private static final int FEW_FEATURES = 500;

  /** Sums for more features than this leave the processor's cache, so their pass goes by column. */
  private static final int MANY_FEATURES = 1 << 19;

  private final Design design;
  private final float[] error;

  SparseProducts(Design design) {
    this.design = design;
    error = new float[design.features()];
    for (int j = 0; j < error.length; j++) {
      error[j] = design.scaling().isConstant(j) ? 0 : SINGLE_ROUNDING;
    }
  }

  @Override
  public float[] error() {
    return error;
  }

  @Override
  public void multiply(double[][] vectors, float[][] out) {
    for (int v = 0; v < vectors.length; v++) {
      multiply(vectors[v], out[v]);
    }
  }

  private void multiply(double[] vector, float[] out) {
    Interrupts.poll();
    double[] all = new double[design.data().rows()];
    design.spread(vector, all);

    double[] inverseScale = design.scaling().inverseScale;
    if (design.training().expands() && out.length <= FEW_FEATURES) {
      Column[] columns = new Column[out.length];
      Arrays.setAll(columns, design.training()::column);
      double[] products = new double[out.length];
      Column.dots(columns, out.length, vector, products);
      for (int j = 0; j < out.length; j++) {
        out[j] = (float) products[j];
      }
      return;
    }
    if (out.length > Math.max(MANY_FEATURES, all.length)) {
      for (int j = 0; j < out.length; j++) {
        out[j] = (float) design.product(j, all);
      }
      return;
    }
    RowIndex index = design.sample.rowIndex();
    double[] sums = design.caches().zeros();
    // Rows are long where columns are short, and a short loop costs more than its arithmetic.
    for (int i : design.training().rows()) {
      index.addRow(i, all[i], sums);
    }
    for (int j : index.full) {
      sums[j] = Double.NaN;
    }
    for (int j = 0; j < out.length; j++) {
      boolean fullOrMissing = Double.isNaN(sums[j]);
      out[j] = (float) (fullOrMissing ? design.product(j, all) : sums[j] * inverseScale[j]);
    }
    Arrays.fill(sums, 0);
  }
}
