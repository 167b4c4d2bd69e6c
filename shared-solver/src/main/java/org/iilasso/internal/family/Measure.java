package org.iilasso.internal.family;

import java.util.function.DoubleUnaryOperator;
import org.iilasso.CvLoss;
import org.iilasso.internal.math.Vectors;

/**
 * A figure of held-out rows.
 *
 * @param weight how much those rows count beside others; 0 if they give no such figure
 */
public record Measure(String name, double value, double weight) {
  /** Returns the mean of a loss that a scorer writes. */
  static Measure of(String name, Scorer scorer, CvLoss loss, double[][] predictors) {
    double[] losses = new double[scorer.scored().length];
    double[] weights = scorer.write(loss, predictors, losses);
    double total = Vectors.sum(weights);
    return new Measure(name, Vectors.dot(losses, weights) / total, total);
  }

  Measure map(DoubleUnaryOperator change) {
    return new Measure(name, change.applyAsDouble(value), weight);
  }
}
