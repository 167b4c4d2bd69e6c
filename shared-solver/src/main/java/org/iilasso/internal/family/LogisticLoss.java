package org.iilasso.internal.family;

import org.iilasso.internal.math.Exponential;
import org.iilasso.internal.math.Vectors;

/** The negative log-likelihood of targets that are 0 or 1. */
final class LogisticLoss implements Loss {
  private final double[] y;
  private final double[] weights;

  private final double[] offsets;

  LogisticLoss(Targets rows) {
    y = rows.y;
    weights = rows.weights;
    offsets = rows.offsets;
  }

  @Override
  public double[] offsets() {
    return offsets;
  }

  @Override
  public double[] nullIntercepts() {
    double ones = Vectors.dot(y, weights);
    double zeros = -Vectors.centredDot(y, 1, weights);
    return new double[] {Math.log(ones / zeros) - Vectors.dot(offsets, weights)};
  }

  @Override
  public double evaluate(RowState rows) {
    double[] predictor = rows.predictor[0];
    double[] residual = rows.residual[0];
    double[] curvature = rows.curvature[0];
    // With e = exp(-|eta|) nothing overflows, and the less likely class has probability e / (1 +
    // e).
    for (int i = 0; i < y.length; i++) {
      curvature[i] = Exponential.of(-Math.abs(predictor[i]));
    }
    LogSum logs = new LogSum();
    double wrong = 0;
    for (int i = 0; i < y.length; i++) {
      double e = curvature[i];
      double likely = 1 / (1 + e);
      double sign = 2 * y[i] - 1;
      double margin = sign * predictor[i];
      double isWrong = (double) (Double.doubleToRawLongBits(margin) >>> 63);
      residual[i] = weights[i] * sign * likely * (e + isWrong * (1 - e));
      curvature[i] = weights[i] * e * likely * likely;
      wrong -= isWrong * weights[i] * margin;
      logs.add(weights[i], 1 + e);
    }
    return wrong + logs.total();
  }
}
