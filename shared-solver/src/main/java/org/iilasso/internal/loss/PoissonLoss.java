package org.iilasso.internal.loss;

import java.util.Arrays;
import org.iilasso.internal.math.Vectors;

/** The negative log-likelihood of counts under a log link. */
public final class PoissonLoss implements Loss {
  private final double[] y;
  private final double[] weights;
  private final double[] logY;

  public PoissonLoss(double[] y, double[] weights) {
    this.y = y;
    this.weights = weights;
    logY = Arrays.stream(y).map(count -> count > 0 ? Math.log(count) : 0).toArray();
  }

  @Override
  public double[] nullIntercepts() {
    return new double[] {Math.log(Vectors.dot(y, weights))};
  }

  @Override
  public double evaluate(RowState rows) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      double predictor = rows.predictor[0][i];
      double mean = Math.exp(predictor);
      rows.residual[0][i] = weights[i] * (y[i] - mean);
      rows.curvature[0][i] = weights[i] * mean;
      sum += weights[i] * (mean - y[i] - y[i] * (predictor - logY[i]));
    }
    return sum;
  }
}
