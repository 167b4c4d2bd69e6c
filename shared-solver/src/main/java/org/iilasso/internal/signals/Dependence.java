package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * How many independent rows a feature's evidence is worth. Rows of one cluster repeat each other
 * only as far as both the feature and the residual are alike within clusters, by the factor of
 * Moulton (Journal of Econometrics, 1986). So exact replicates count once, and the rows of an
 * arbitrary fold count fully.
 */
final class Dependence {
  /** Fewer clusters than this are sites or folds, and too few to judge a variance by. */
  private static final int FEWEST_UNITS = 15;

  /** The scatter among subjects is a noisy estimate, and counts only beyond this factor. */
  private static final double NOISY = 1.2;

  /** This keeps the number of independent rows finite. */
  private static final double LEAST_EFFECT = 1e-6;

  /** Kish's effective number of rows. */
  final double rows;

  /**
   * The clusters if they are many, as patients are, or if the rows are centred, and else the single
   * rows.
   */
  final Partition units;

  final Partition clusters;

  /** Whether every column and the target have had their clusters' means taken off. */
  final boolean isCentred;

  private final Partition all;
  private final Design design;
  private final double[] weights;
  private final double[] clusterWeights;

  /** Each feature's {@link #clustering}, or 0 until it is needed. */
  private final double[] clustering;

  /** Takes the clusters of all the data's rows. */
  Dependence(Design design, Partition all) {
    this(design, all, false);
  }

  /** Takes rows that are centred within their clusters, each of which so gives one row less. */
  static Dependence ofCentred(Design design, Partition all) {
    return new Dependence(design, all, true);
  }

  private Dependence(Design design, Partition all, boolean isCentred) {
    this.isCentred = isCentred;
    this.all = all;
    this.design = design;
    weights = design.weights();
    clusters = all.restrictedTo(design.training().rows());
    units =
        clusters.count() < FEWEST_UNITS && !isCentred ? Partition.single(weights.length) : clusters;
    rows = 1 / Vectors.dot(weights, weights);
    clusterWeights = clusters.sums(weights);
    clustering = new double[clusters.count() < weights.length ? design.features() : 0];
  }

  /** Returns that of other rows of the same data, which are not centred. */
  Dependence on(Design other) {
    return new Dependence(other, all);
  }

  /**
   * The variance of the residuals within clusters and between them, as shares of the whole. Each is
   * estimated without bias, so they can sum to a little more than 1.
   */
  record Split(double within, double between) {
    static final Split NONE = new Split(1, 0);
  }

  Split split(Supplier<RowState> state) {
    if (clustering.length == 0) {
      return Split.NONE;
    }
    if (isCentred) {
      return new Split(1 / freedomWithin(), 0);
    }
    double products = 0;
    double pairs = 0;
    double total = 0;
    double ofMeans = 0;
    for (double[] residual : state.get().residual) {
      double[] sums = clusters.sums(residual);
      products += Vectors.dot(sums, sums) - Vectors.dot(residual, residual);
      for (int i = 0; i < residual.length; i++) {
        pairs += residual[i] * residual[i] * (clusterWeights[clusters.of(i)] / weights[i] - 1);
        total += residual[i] * residual[i] / weights[i];
      }
      for (int c = 0; c < sums.length; c++) {
        ofMeans += sums[c] * sums[c] / clusterWeights[c];
      }
    }
    // Residuals sum to zero, which takes one cluster's worth of variance away.
    double count = Math.max(2, clusters.count());
    double between = Math.min(1, (products / pairs + 1 / rows) * count / (count - 1));
    if (!(between > 0)) {
      return Split.NONE;
    }
    return new Split(
        Math.max(1 - between, Math.min(1, (1 - ofMeans / total) / freedomWithin())), between);
  }

  /** Returns the share of the rows' freedom that is left once the clusters' means are known. */
  private double freedomWithin() {
    return 1
        - IntStream.range(0, weights.length)
            .mapToDouble(i -> weights[i] * weights[i] / clusterWeights[clusters.of(i)])
            .sum();
  }

  /**
   * Returns by what factor clusters change the variance of the features' score. It is below 1 for a
   * feature that is balanced within clusters, as a treatment is in a paired study.
   */
  double designEffect(int[] features, Split split) {
    return split.between == 0 ? split.within : designEffect(clustering(features), split);
  }

  private static double designEffect(double clustering, Split split) {
    return Math.max(LEAST_EFFECT, split.within + split.between * clustering);
  }

  /**
   * Returns the design effect of what one fit adds to another. Where the subjects are many, it also
   * allows for an effect that differs from subject to subject, as their scatter shows.
   */
  double designEffect(RowState before, RowState after, Split split) {
    double squares = 0;
    double clustered = 0;
    double[] parts = new double[weights.length];
    for (int c = 0; c < before.predictor.length; c++) {
      double[] step = after.predictor[c].clone();
      Vectors.add(step, -1, before.predictor[c], 0, step.length);
      double mean = Vectors.dot(step, weights);
      for (int i = 0; i < step.length; i++) {
        parts[i] += (step[i] - mean) * after.residual[c][i];
        step[i] = weights[i] * (step[i] - mean);
      }
      double[] sums = clusters.sums(step);
      squares += Vectors.dot(step, step);
      clustered += Vectors.dot(sums, sums);
    }
    double effect = designEffect(squares > 0 ? clustered / squares : 1, split);
    double[] sums = units.sums(parts);
    double scatter = Vectors.dot(sums, sums) / Vectors.dot(parts, parts) / NOISY;
    return sums.length < parts.length && scatter > effect ? scatter : effect;
  }

  /**
   * Returns what is left of the log Bayes factor between two rivals. It rests on their difference
   * alone, which may lie between a few clusters even where each of them varies mostly within.
   */
  double lead(double logFactor, Block one, Block other, Split split) {
    double alike =
        one.features.length == 1 && other.features.length == 1
            ? clusteringOfDifference(one.features[0], other.features[0])
            : Math.max(clustering(one.features), clustering(other.features));
    double kept = designEffect(one.features, split) / designEffect(alike, split);
    if (kept >= 1) {
      return logFactor;
    }
    // A variance from a few clusters makes the statistic Student's, with Satterthwaite's freedom.
    double freedom = Math.max(1, clusters.count() - 2) / Math.pow(1 - kept, 2);
    return Math.min(logFactor, (freedom + 1) / 2 * Math.log1p(2 * logFactor * kept / freedom));
  }

  private double clusteringOfDifference(int one, int other) {
    double[] first = weighted(one);
    double[] second = weighted(other);
    Vectors.add(first, -Math.signum(Vectors.dot(first, second)), second, 0, first.length);
    return clustering(first);
  }

  boolean hasClusters() {
    return clustering.length > 0;
  }

  /**
   * Returns the degrees of freedom of the features' variance in a model of some size, by
   * Satterthwaite's rule. They are few where that variance is mostly between a few clusters.
   */
  double degreesOfFreedom(int[] features, Split split, int size) {
    if (split.between == 0) {
      return Math.max(
          1, Math.min(rows / split.within - size, isCentred ? clusters.count() - 1 : rows));
    }
    double effect = designEffect(features, split);
    double between = Math.min(1, split.between * clustering(features) / effect);
    double independent = effect < 1 ? rows - clusters.count() : rows / effect;
    return Math.max(1, Math.min(independent - size, (clusters.count() - 2) / (between * between)));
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
      clustering[feature] = clustering(weighted(feature));
    }
    return clustering[feature];
  }

  private double clustering(double[] weighted) {
    double[] sums = clusters.sums(weighted);
    return Vectors.dot(sums, sums) / (Vectors.dot(weighted, weighted) + Double.MIN_NORMAL);
  }

  /** Returns a standardised feature times the rows' weights. */
  private double[] weighted(int feature) {
    Column column = design.training().column(feature);
    double[] weighted = new double[weights.length];
    column.multiply(weights, weighted);
    Vectors.add(weighted, -column.mean(), weights, 0, weights.length);
    return weighted;
  }
}
