package org.iilasso.internal.tuning;

import java.util.Arrays;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * A weighted mean of held-out losses, with its standard error over independent clusters of rows.
 */
public final class Score {
  private double weight;
  private double squaredWeight;
  private double sum;
  private double squares;
  private double worst;
  private int worstRow = -1;

  /** Each batch's part of the sum; empty unless it is asked for. */
  private double[] parts = {};

  /** Takes the loss, the weight and the data's index of each of some rows. */
  static Score of(double[] losses, double[] weights, int[] rows, Partition clusters) {
    Score score = new Score();
    double[] sums = new double[clusters.count()];
    double[] totals = new double[sums.length];
    for (int i = 0; i < losses.length; i++) {
      sums[clusters.of(i)] += weights[i] * losses[i];
      totals[clusters.of(i)] += weights[i];
      score.noteRow(rows[i], weights[i] * losses[i]);
    }
    for (int c = 0; c < sums.length; c++) {
      score.weight += totals[c];
      score.squaredWeight += totals[c] * totals[c];
      score.sum += sums[c];
      score.squares += totals[c] > 0 ? sums[c] * (sums[c] / totals[c]) : 0;
    }
    return score;
  }

  /** Also keeps the weighted losses by batch. */
  Score inBatches(double[] losses, double[] weights, Partition batches) {
    double[] weighted = new double[losses.length];
    Vectors.multiply(weighted, losses, weights);
    parts = batches.sums(weighted);
    return this;
  }

  /** Returns each batch's part of the mean, after taking a bonus off that. */
  public double[] byBatch(double bonus) {
    return Arrays.stream(parts).map(part -> part / weight - bonus / parts.length).toArray();
  }

  private void noteRow(int row, double weightedLoss) {
    if (weightedLoss > worst) {
      worst = weightedLoss;
      worstRow = row;
    }
  }

  void add(Score other) {
    weight += other.weight;
    squaredWeight += other.squaredWeight;
    sum += other.sum;
    squares += other.squares;
    noteRow(other.worstRow, other.worst);
    parts = parts.length == 0 ? new double[other.parts.length] : parts;
    Vectors.add(parts, 1, other.parts, 0, other.parts.length);
  }

  /** Returns the mean, which is 0 if no row could be scored. */
  public double mean() {
    return weight > 0 ? Math.max(0, sum / weight) : 0;
  }

  /**
   * Returns the standard error of the mean. Unequal weights count as Kish's effective number of
   * clusters.
   */
  public double standardError() {
    double count = count();
    return count > 1 + 1e-9
        ? Math.sqrt(Math.max(0, squares / weight - Math.pow(sum / weight, 2)) / (count - 1))
        : 0;
  }

  private double count() {
    return weight * weight / squaredWeight;
  }

  /**
   * Returns the standard error, but no more than that of losses whose deviation is some multiple of
   * their mean.
   */
  double boundedError(double variation) {
    double error = standardError();
    double bound = variation * mean() / Math.sqrt(count());
    return bound < error ? bound : error;
  }

  /** Returns the row that adds most to the loss, or -1. */
  public int worstRow() {
    return worstRow;
  }

  /** Returns that row's share of the loss. */
  public double worstShare() {
    return sum > 0 ? worst / sum : 0;
  }
}
