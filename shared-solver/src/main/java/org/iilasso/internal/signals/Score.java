package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;

/**
 * Minus the derivative g, and the second derivative H, of a quadratic loss by a few more
 * coefficients, once the others have adapted.
 */
final class Score {
  final double[] gradient;

  /** The lower triangle of H. */
  private final double[][] information;

  /**
   * What the coefficients give under a ridge penalty r.
   *
   * @param explained twice the fall of the penalised loss, {@code g'(H + r)^-1 g}
   * @param logDeterminant that of {@code 1 + H / r}, which is twice the price of their freedom
   */
  record Gain(double explained, double logDeterminant) {}

  Score(double[] gradient, double[][] information) {
    this.gradient = gradient;
    this.information = information;
  }

  Gain under(double ridge) {
    if (gradient.length == 1) {
      double own = Math.max(0, information[0][0]);
      return new Gain(gradient[0] * gradient[0] / (own + ridge), Math.log1p(own / ridge));
    }
    Cholesky factor = new Cholesky();
    Arrays.stream(information).forEach(row -> factor.appendWithJitter(row, ridge));
    double[] half = gradient.clone();
    factor.forward(half);
    return new Gain(
        Vectors.dot(half, half), factor.logDeterminant() - gradient.length * Math.log(ridge));
  }
}
