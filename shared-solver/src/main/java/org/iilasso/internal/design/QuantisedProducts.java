package org.iilasso.internal.design;

import org.iilasso.internal.math.Vectors;

/** The products of dense data, from the {@link QuantisedMatrix} that all folds share. */
final class QuantisedProducts implements ApproximateProducts {
  private final Design design;
  private final QuantisedMatrix quantised;

  /** Turns the quantised copy's scale, which is that of all rows, into the design's. */
  private final float[] rescale;

  private final float[] error;

  QuantisedProducts(Design design) {
    this.design = design;
    quantised = design.sample.quantised();
    // A fold's weights are those of all rows, over its share of them.
    double roundingError =
        quantised.error()
            / Math.sqrt(Vectors.sum(design.training().gather(design.sample.weights())));
    rescale = new float[design.features()];
    error = new float[design.features()];
    for (int j = 0; j < error.length; j++) {
      if (!design.scaling().isConstant(j)) {
        boundRounding(j, roundingError);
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

  @Override
  public float[] error() {
    return error;
  }

  @Override
  public void multiply(double[][] vectors, float[][] out) {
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
}
