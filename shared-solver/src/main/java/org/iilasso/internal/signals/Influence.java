package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/** How the evidence for one more block is spread over the rows. */
final class Influence {
  /** A finding must hold without so many rows or subjects, those that favour it most. */
  private static final int FEW = 2;

  /** While they give less than this share of the score, the others are sure to show the effect. */
  private static final double SMALL_SHARE = 0.25;

  /** The others must show this chi-squared statistic, in the same direction: a 5% test. */
  private static final double LEAST_STATISTIC = 2.7;

  /** As the share of the few grows from one to the other of these, so does that statistic. */
  private static final double LARGE_SHARE = 0.8;

  private static final double NEARLY_ALL = 0.97;

  /** It grows to three standard errors, and the price of a search among the block's rivals. */
  private static final double MOST_STATISTIC = 9;

  /**
   * A self-normalised score with this much log evidence to spare needs no assumption on the noise.
   */
  private static final double SPARE = 8;

  /** A row is left out by scaling its weight by this, which keeps its class or its time defined. */
  private static final double LEFT_OUT = 1e-30;

  private final Baseline without;
  private final Block block;

  /** Each row's part of the score: its residual times what the block adds to its predictor. */
  private final double[] parts;

  Influence(Baseline without, Block block, Baseline with) {
    this.without = without;
    this.block = block;
    RowState before = without.rows();
    RowState after = with.rows();
    parts = new double[before.residual[0].length];
    for (int c = 0; c < before.residual.length; c++) {
      for (int i = 0; i < parts.length; i++) {
        parts[i] += before.residual[c][i] * (after.predictor[c][i] - before.predictor[c][i]);
      }
    }
  }

  /**
   * Returns whether so many rows agree that the score is overwhelming against their own scatter.
   * That statistic cannot exceed the number of rows that take part, however wild they are.
   */
  boolean isBroad() {
    double statistic = Math.pow(Vectors.sum(parts), 2) / Vectors.dot(parts, parts);
    return statistic * without.count / without.weighing.dependence.rows / 2
        > without.weighing.logPrice(block) + SPARE * block.coordinates.length;
  }

  /**
   * Returns the largest log odds that the block may have, given what all but a few rows show. A row
   * that is wild in many features makes them all rivals, of which some agree with it by chance.
   */
  double mostLogOdds(int rivals) {
    Partition units = without.weighing.dependence.units;
    double[] sums = units.sums(parts);
    int[] few = Arrays.stream(Ranking.descending(sums)).limit(FEW).toArray();
    double share = Arrays.stream(few).mapToDouble(unit -> sums[unit]).sum() / Vectors.sum(sums);
    if (!(share > SMALL_SHARE)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] weights = without.weighing.design.weights().clone();
    for (int unit : few) {
      Arrays.setAll(weights, i -> units.of(i) == unit ? LEFT_OUT * weights[i] : weights[i]);
    }
    double doubt = Math.max(0, Math.min(1, (share - LARGE_SHARE) / (NEARLY_ALL - LARGE_SHARE)));
    double shortfall =
        (1 - doubt) * LEAST_STATISTIC
            + doubt * (MOST_STATISTIC + 2 * Math.log(rivals))
            + (block.coordinates.length - 1)
            - without.statisticUnder(weights, block);
    return shortfall > 0 ? Evidence.WELL_SUPPORTED - shortfall : Double.POSITIVE_INFINITY;
  }
}
