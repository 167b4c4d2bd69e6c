package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Products of every standardised feature with a vector, in low precision and with a bound on each
 * error.
 */
public final class ApproximateProducts {
  private static final float SINGLE_ROUNDING = 0x1p-20f;

  /** So few short columns are all kept in use. */
  private static final int FEW_FEATURES = 500;

  private final Design design;
  private final @Nullable QuantisedMatrix quantised;

  /** Turns the quantised copy's scale, which is that of all rows, into the design's. */
  private final float[] rescale;

  private final float[] error;
  private double[] sums = new double[0];

  ApproximateProducts(Design design) {
    this.design = design;
    design.onPause(() -> sums = new double[0]);
    boolean dense = design.data().matrix.isDense();
    quantised = dense ? design.sample.quantised() : null;
    // A fold's weights are those of all rows, over its share of them.
    double roundingError =
        quantised == null
            ? 0
            : quantised.error()
                / Math.sqrt(Vectors.sum(design.training().gather(design.sample.weights())));
    rescale = new float[dense ? design.features() : 0];
    error = new float[design.features()];
    for (int j = 0; j < error.length; j++) {
      if (design.scaling().isConstant(j)) {
        continue;
      }
      if (dense) {
        boundRounding(j, roundingError);
      } else {
        error[j] = SINGLE_ROUNDING;
      }
    }
  }

  private void boundRounding(int j, double roundingError) {
    Scaling own = design.scaling();
    Scaling all = design.sample.scaling();
    double ratio = own.inverseScale[j] / all.inverseScale[j];
    if (!(ratio * roundingError < 1)) {
      error[j] = 1.01f;
      return;
    }
    rescale[j] = (float) ratio;

    // The quantised copy holds the mean of all rows where this design imputes its own value.
    double imputation =
        design.data().hasMissing(j)
            ? Math.abs(own.fill[j] - all.mean[j])
                * own.inverseScale[j]
                * Math.sqrt(missingWeight(j))
            : 0;
    error[j] = (float) (1.01 * (imputation + ratio * roundingError));
  }

  private double missingWeight(int j) {
    double[] x = design.data().matrix.full(j);
    int[] rows = design.training().rows();
    double weight = 0;
    for (int i = 0; i < rows.length; i++) {
      weight += Double.isNaN(x[rows[i]]) ? design.weights()[i] : 0;
    }
    return weight;
  }

  /** Returns for each feature a bound on the error of its product. */
  public float[] error() {
    return error;
  }

  /**
   * Writes every feature's product with each vector.
   *
   * @param vectors each is w * u over the training rows, where u has weighted mean 0 and variance 1
   */
  public void multiply(double[][] vectors, float[][] out) {
    if (quantised == null) {
      for (int v = 0; v < vectors.length; v++) {
        multiplySparse(vectors[v], out[v]);
      }
      return;
    }
    double[][] spread = new double[vectors.length][design.data().rows()];
    for (int v = 0; v < vectors.length; v++) {
      design.spread(vectors[v], spread[v]);
    }
    quantised.multiply(spread, out);
    for (float[] products : out) {
      for (int j = 0; j < products.length; j++) {
        products[j] *= rescale[j];
      }
    }
  }

  private void multiplySparse(double[] vector, float[] out) {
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
    RowIndex index = design.sample.rowIndex();
    sums = sums.length == out.length ? sums : new double[out.length];
    Arrays.fill(sums, 0);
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
  }
}
