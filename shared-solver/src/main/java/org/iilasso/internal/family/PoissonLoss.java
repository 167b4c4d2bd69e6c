package org.iilasso.internal.family;

import java.util.Arrays;
import org.iilasso.internal.math.Exponential;
import org.iilasso.internal.math.Vectors;

/** The negative log-likelihood of counts under a log link. */
final class PoissonLoss implements Loss {
  private final double[] y;
  private final double[] weights;
  private final double[] logY;

  private final double[] offsets;

  PoissonLoss(Targets rows) {
    y = rows.y;
    weights = rows.weights;
    offsets = rows.offsets;
    logY = Arrays.stream(y).map(count -> count > 0 ? Math.log(count) : 0).toArray();
  }

  @Override
  public double[] offsets() {
    return offsets;
  }

  @Override
  public double[] nullIntercepts() {
    double largest = Arrays.stream(offsets).max().orElse(0);
    double exposure =
        offsets.length == 0
            ? 1
            : Vectors.dot(
                Arrays.stream(offsets).map(offset -> Math.exp(offset - largest)).toArray(),
                weights);
    return new double[] {Math.log(Vectors.dot(y, weights) / exposure) - largest};
  }

  @Override
  public double evaluate(RowState rows) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      double predictor = rows.predictor[0][i];
      double mean = Exponential.of(predictor);
      rows.residual[0][i] = weights[i] * (y[i] - mean);
      rows.curvature[0][i] = weights[i] * mean;
      sum += weights[i] * (mean - y[i] - y[i] * (predictor - logY[i]));
    }
    return sum;
  }
}
