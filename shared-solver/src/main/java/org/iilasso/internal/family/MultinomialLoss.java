package org.iilasso.internal.family;

import java.util.Arrays;
import org.iilasso.internal.math.Exponential;
import org.iilasso.internal.math.Vectors;

/** The negative log-likelihood of a softmax model, whose targets are vector indices. */
final class MultinomialLoss implements Loss {
  private final double[] y;
  private final double[] weights;
  private final int classes;
  private final double[] largest;
  private final double[] total;

  MultinomialLoss(double[] y, double[] weights, int classes) {
    this.y = y;
    this.weights = weights;
    this.classes = classes;
    largest = new double[y.length];
    total = new double[y.length];
  }

  @Override
  public double[] nullIntercepts() {
    double[] shares = new double[classes];
    for (int i = 0; i < y.length; i++) {
      shares[(int) y[i]] += weights[i];
    }
    return Arrays.stream(shares).map(Math::log).toArray();
  }

  @Override
  public double evaluate(RowState rows) {
    Arrays.fill(largest, Double.NEGATIVE_INFINITY);
    for (double[] predictor : rows.predictor) {
      for (int i = 0; i < y.length; i++) {
        largest[i] = Math.max(largest[i], predictor[i]);
      }
    }
    Arrays.fill(total, 0);
    for (int c = 0; c < classes; c++) {
      double[] predictor = rows.predictor[c];
      double[] share = rows.share[c];
      for (int i = 0; i < y.length; i++) {
        share[i] = Exponential.of(predictor[i] - largest[i]);
      }
      Vectors.add(total, 1, share, 0, y.length);
    }
    LogSum logs = new LogSum();
    double shortfall = 0;
    for (int i = 0; i < y.length; i++) {
      logs.add(weights[i], total[i]);
      shortfall += weights[i] * (largest[i] - rows.predictor[(int) y[i]][i]);
      total[i] = 1 / total[i];
    }
    for (int c = 0; c < classes; c++) {
      double[] curvature = rows.curvature[c];
      double[] residual = rows.residual[c];
      Vectors.multiply(rows.share[c], rows.share[c], total);
      Vectors.multiply(curvature, rows.share[c], weights);
      for (int i = 0; i < y.length; i++) {
        residual[i] = -curvature[i];
      }
    }
    for (int i = 0; i < y.length; i++) {
      rows.residual[(int) y[i]][i] += weights[i];
    }
    return shortfall + logs.total();
  }
}
