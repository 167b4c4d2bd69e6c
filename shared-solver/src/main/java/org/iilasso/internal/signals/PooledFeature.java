package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Vectors;

/** The weighted mean, of variance 1, that takes the place of one selected feature. */
public final class PooledFeature {
  /** A lighter member is not worth measuring. */
  private static final double LEAST_WEIGHT = 0.02;

  public final int vector;

  /** The selected feature. */
  public final int feature;

  /** Its coefficient, which the mean takes over. */
  public final double coefficient;

  /** By falling weight. */
  public final int[] members;

  /**
   * They sum to 1 in size, and each has the sign of its member's correlation with the selected
   * feature.
   */
  public final double[] weights;

  /** One over the standard deviation of the weighted mean. */
  private final double scale;

  /** Takes members by falling size of their weights, which need not sum to 1. */
  PooledFeature(
      Design design, int vector, int feature, double coefficient, int[] members, double[] weights) {
    this.vector = vector;
    this.feature = feature;
    this.coefficient = coefficient;
    double least =
        Math.min(Math.abs(weights[0]), LEAST_WEIGHT * Arrays.stream(weights).map(Math::abs).sum());
    int count = (int) Arrays.stream(weights).filter(weight -> Math.abs(weight) >= least).count();
    double total = Arrays.stream(weights, 0, count).map(Math::abs).sum();
    this.members = Arrays.copyOf(members, count);
    this.weights = Arrays.stream(weights, 0, count).map(weight -> weight / total).toArray();
    double variance = 0;
    double[] row = new double[count];
    for (int t = 0; t < count; t++) {
      design.correlations().between(members[t], members, t, row);
      variance += this.weights[t] * (this.weights[t] + 2 * Vectors.dot(row, this.weights, 0, t));
    }
    scale = 1 / Math.sqrt(variance);
  }

  /** Returns a member's coefficient in the mean. */
  double loading(int member) {
    return scale * weights[member];
  }

  PooledFeature alone(Design design) {
    return new PooledFeature(
        design, vector, feature, coefficient, new int[] {feature}, new double[] {1});
  }

  PooledFeature withoutLightest(Design design) {
    return new PooledFeature(
        design, vector, feature, coefficient, members, Arrays.copyOf(weights, weights.length - 1));
  }
}
