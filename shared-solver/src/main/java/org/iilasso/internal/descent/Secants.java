package org.iilasso.internal.descent;

import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;

/**
 * Corrects a factor of old curvature by how the gradient changed over the last few steps
 * (limited-memory BFGS), which costs far less than new curvature.
 */
final class Secants {
  private static final int MEMORY = 8;

  private final double[][] steps = new double[MEMORY + 1][];
  private final double[][] falls = new double[MEMORY + 1][];
  private final double[] inverseProducts = new double[MEMORY];
  private final double[] shares = new double[MEMORY];

  /**
   * The number of whole secants, or -1 before the first step. The next holds the last step and the
   * gradient before it.
   */
  private int count = -1;

  /**
   * Forgets all steps; they hold only while nothing else moves a coefficient or changes the factor.
   */
  void clear() {
    count = -1;
  }

  /** Returns the step for a gradient, and assumes that it is taken. */
  double[] step(Cholesky factor, double[] gradient) {
    int size = gradient.length;
    learn(gradient);
    double[] step = gradient.clone();
    for (int k = count - 1; k >= 0; k--) {
      shares[k] = inverseProducts[k] * Vectors.dot(steps[k], step);
      Vectors.add(step, -shares[k], falls[k], 0, size);
    }
    factor.solve(step);
    for (int k = 0; k < count; k++) {
      Vectors.add(
          step, shares[k] - inverseProducts[k] * Vectors.dot(falls[k], step), steps[k], 0, size);
    }
    steps[count] = step;
    falls[count] = gradient;
    return step;
  }

  private void learn(double[] gradient) {
    if (count >= 0 && count < MEMORY) {
      Vectors.add(falls[count], -1, gradient, 0, gradient.length);
      double product = Vectors.dot(steps[count], falls[count]);
      inverseProducts[count] = 1 / product;
      count += product > Double.MIN_NORMAL ? 1 : 0;
    } else {
      count = 0;
    }
  }
}
