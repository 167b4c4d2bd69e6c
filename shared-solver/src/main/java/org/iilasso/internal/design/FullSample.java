package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** A data with the derived copies that all its folds share, each made when first needed. */
public final class FullSample {
  private final Observations data;
  private final Scaling scaling;
  private final double[] weights;
  private @Nullable QuantisedMatrix quantised;
  private @Nullable RowIndex rowIndex;

  public FullSample(Observations data) {
    this.data = data;
    weights = normalised(data.weights);
    scaling = new Scaling(data, weights);
  }

  static double[] normalised(double[] weights) {
    double total = Vectors.sum(weights);
    return Arrays.stream(weights).map(w -> w / total).toArray();
  }

  public Observations data() {
    return data;
  }

  /** Returns the scaling of all rows. */
  public Scaling scaling() {
    return scaling;
  }

  /** Returns the weights of all rows, which sum to 1. */
  public double[] weights() {
    return weights;
  }

  synchronized QuantisedMatrix quantised() {
    if (quantised == null) {
      quantised = new QuantisedMatrix(data.matrix, scaling, weights);
    }
    return quantised;
  }

  synchronized RowIndex rowIndex() {
    if (rowIndex == null) {
      rowIndex = new RowIndex(data.matrix);
    }
    return rowIndex;
  }
}
