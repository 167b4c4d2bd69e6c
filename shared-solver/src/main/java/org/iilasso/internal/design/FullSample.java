package org.iilasso.internal.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The observations with the derived copies that all its folds share, each made when first needed.
 */
public final class FullSample {
  private final Observations data;
  private final Scaling scaling;
  private final double[] weights;
  private @Nullable QuantisedMatrix quantised;
  private @Nullable RowIndex rowIndex;
  private double @Nullable [][] gram;
  private final Regime regime;

  public FullSample(Observations data) {
    this.data = data;
    weights = normalised(data.weights);
    scaling = new Scaling(data, weights);
    regime = Regime.of(data.matrix);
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

  Regime regime() {
    return regime;
  }

  synchronized double[][] gram() {
    if (gram == null) {
      gram = Gram.of(data, scaling, IntStream.range(0, data.rows()).toArray(), weights);
    }
    return gram;
  }
}
