package org.iilasso.internal.tuning;

import org.iilasso.internal.math.Vectors;

/**
 * Averages a curve of cross-validated loss over neighbouring lambdas. Where the objective is not convex, each fold's model jumps between local minima, and the lowest point of so ragged a curve is mostly luck: it flatters the large alphas, whose curves are the most ragged.
 */
final class Smoothing {
  /** Weights fall in a straight line to zero at this distance in the logarithm of lambda. */
  private static final double REACH = Double.parseDouble(System.getProperty("reach", "0.6"));

  private Smoothing() {}

  static Score[] of(Score[] curve, double[] lambdas) {
    Score[] smooth = new Score[curve.length];
    for (int t = 0; t < curve.length; t++) {
      double[] weights = new double[curve.length];
      for (int u = 0; u < curve.length; u++) { weights[u] = u == t ? 1 : Math.max(0, 1 - Math.abs(Math.log(lambdas[u] / lambdas[t])) / REACH); }
      double total = Vectors.sum(weights);
      smooth[t] = new Score();
      for (int u = 0; u < curve.length; u++) {
        if (weights[u] > 0) { smooth[t].add(curve[u], weights[u] / total); }
      }
    }
    return smooth;
  }
}
