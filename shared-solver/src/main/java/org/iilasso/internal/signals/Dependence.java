package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.function.Supplier;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Clusters;

/**
 * How many independent rows a feature's evidence is worth. Rows of one cluster repeat each other
 * only as far as both the feature and the residual are alike within clusters, by the factor of
 * Moulton (Journal of Econometrics, 1986). So exact replicates count once, and the rows of an
 * arbitrary fold count fully.
 */
final class Dependence {
  /** Fewer clusters than this are sites or folds, and too few to judge a variance by. */
  private static final int FEWEST_UNITS = 15;

  /** Kish's effective number of rows. */
  final double rows;

  /** The clusters if they are many, as patients are, and else the single rows. */
  final Clusters units;

  private final Design design;
  private final Clusters clusters;
  private final double[] weights;
  private final double[] clusterWeights;

  /** Each feature's {@link #clustering}, or 0 until it is needed. */
  private final double[] clustering;

  /** Takes the clusters of all the data's rows. */
  Dependence(Design design, Clusters all) {
    this.design = design;
    weights = design.weights();
    clusters = all.restrictedTo(design.training().rows());
    units = clusters.count() < FEWEST_UNITS ? Clusters.single(weights.length) : clusters;
    rows = 1 / Vectors.dot(weights, weights);
    clusterWeights = clusters.sums(weights);
    clustering = new double[clusters.count() < weights.length ? design.features() : 0];
  }

  /** Returns the correlation of two residuals of one cluster, from 0 to 1. */
  double correlation(Supplier<RowState> state) {
    if (clustering.length == 0) {
      return 0;
    }
    double products = 0;
    double squares = 0;
    for (double[] residual : state.get().residual) {
      double[] sums = clusters.sums(residual);
      products += Vectors.dot(sums, sums) - Vectors.dot(residual, residual);
      for (int i = 0; i < residual.length; i++) {
        squares += residual[i] * residual[i] * (clusterWeights[clusters.of(i)] / weights[i] - 1);
      }
    }
    // Residuals sum to zero, which takes one cluster's worth of variance away.
    double count = Math.max(2, clusters.count());
    return squares > 0
        ? Math.max(0, Math.min(1, (products / squares + 1 / rows) * count / (count - 1)))
        : 0;
  }

  /** Returns by what factor clusters raise the variance of the features' score, at least 1. */
  double designEffect(int[] features, double correlation) {
    return correlation == 0 ? 1 : Math.max(1, 1 + correlation * (clustering(features) - 1));
  }

  /**
   * Returns the degrees of freedom of the features' variance in a model of some size, by
   * Satterthwaite's rule. They are few where that variance is mostly between a few clusters.
   */
  double degreesOfFreedom(int[] features, double correlation, int size) {
    double effect = designEffect(features, correlation);
    double independent = Math.max(1, rows / effect - size);
    if (correlation == 0) {
      return independent;
    }
    double between = Math.min(1, correlation * clustering(features) / effect);
    return Math.min(independent, Math.max(1, clusters.count() - 2) / (between * between));
  }

  private double clustering(int[] features) {
    return Arrays.stream(features).mapToDouble(this::clustering).average().orElse(1);
  }

  /**
   * Returns the design effect that a feature has if the residuals of a cluster are all equal: the
   * clusters' size if it is constant within them, and about 1 if it has nothing to do with them.
   */
  private double clustering(int feature) {
    if (clustering[feature] == 0) {
      Column column = design.training().column(feature);
      double[] weighted = new double[weights.length];
      column.multiply(weights, weighted);
      Vectors.add(weighted, -column.mean(), weights, 0, weights.length);
      double[] sums = clusters.sums(weighted);
      clustering[feature] = Vectors.dot(sums, sums) / Vectors.dot(weighted, weighted);
    }
    return clustering[feature];
  }
}
