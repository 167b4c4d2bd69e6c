package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Vectors;

/** Squared loss with the intercept projected out, which is exactly quadratic. */
final class LeastSquares implements QuadraticLoss {
  /**
   * The values of c over which a Bayes factor is averaged: a coefficient's prior variance over the
   * noise's.
   */
  private static final double[] PRIOR_RATIOS = {0.03, 0.3, 3, 30, 300};

  /** The share of the target's variance that rounding leaves of a perfect fit, with a margin. */
  private static final double LEAST_RESIDUAL = 1e-9;

  private final Design design;
  private final double[] spread;
  private final double variance;

  LeastSquares(Design design, double[] y) {
    this.design = design;
    double mean = Vectors.dot(y, design.weights());
    double[] weighted = new double[y.length];
    Arrays.setAll(weighted, i -> design.weights()[i] * (y[i] - mean));
    variance = Vectors.centredDot(y, mean, weighted);
    spread = new double[design.data().rows()];
    design.spread(weighted, spread);
  }

  @Override
  public double[] cross(int feature, int[] others) {
    double[] out = new double[others.length];
    design.correlations().between(feature, others, others.length, out);
    return out;
  }

  @Override
  public double[] diagonal(int[] features) {
    double[] ones = new double[features.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Override
  public double[] linear(int[] features) {
    double[] out = new double[features.length];
    design.products(features, features.length, spread, out);
    return out;
  }

  /**
   * Returns the log Bayes factor of one more feature, under a normal prior and with the noise's
   * variance integrated out.
   *
   * @param others how many features the model has without it
   * @param explained the variance that those explain
   */
  double logBayesFactor(Projection.Score score, double rows, int others, double explained) {
    double residual = Math.max(variance - explained, 0) + LEAST_RESIDUAL * variance;
    double squaredGradient =
        Math.min(score.gradient() * score.gradient() / residual, score.information());
    double[] logs = new double[PRIOR_RATIOS.length];
    for (int t = 0; t < logs.length; t++) {
      double precision = 1 + PRIOR_RATIOS[t] * rows * score.information();
      logs[t] =
          -Math.log(precision) / 2
              - (rows - others - 1)
                  / 2
                  * Math.log(1 - PRIOR_RATIOS[t] * rows * squaredGradient / precision);
    }
    return Vectors.logSumExp(logs) - Math.log(logs.length);
  }

  /**
   * Returns how much more variance a feature must explain, at the least, to have a log Bayes
   * factor.
   */
  double leastGain(double logFactor, double rows, double explained) {
    return -Math.max(variance - explained, 0) * Math.expm1(-2 * logFactor / rows);
  }
}
