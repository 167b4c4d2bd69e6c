package org.iilasso.internal.family;

import org.iilasso.internal.math.Vectors;

/** Half the squared error. */
public final class SquaredLoss implements Loss {
  private final double[] y;
  private final double[] weights;

  public SquaredLoss(double[] y, double[] weights) {
    this.y = y;
    this.weights = weights;
  }

  @Override
  public double[] nullIntercepts() {
    return new double[] {Vectors.dot(y, weights)};
  }

  @Override
  public double evaluate(RowState rows) {
    double[] predictor = rows.predictor[0];
    double[] residual = rows.residual[0];
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      double error = y[i] - predictor[i];
      residual[i] = weights[i] * error;
      sum += residual[i] * error;
    }
    System.arraycopy(weights, 0, rows.curvature[0], 0, y.length);
    return sum / 2;
  }

  @Override
  public double[] leastSquaresTargets() {
    return y;
  }
}
