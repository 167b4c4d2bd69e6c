package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The loss's second derivative by the predictors, fixed at one point.
 *
 * <p>In one row, a softmax's is a sum over pairs of classes of {@code w p q} times the square of
 * the difference of their predictors. Once few classes are likely in each row, the pairs of two
 * unlikely ones are left out, which saves most of the work. Only whole pairs may go: a softmax is
 * flat where all classes shift together, and descent is slow unless its model is exactly flat there
 * too.
 */
final class Curvature {
  /** A class is likely in a row if it has this share of the largest probability. */
  private static final double LIKELY = 0.1;

  /**
   * Leaving pairs out pays if a row has, on average, no more than this share of the classes likely.
   */
  private static final double FEW_LIKELY = 0.3;

  /** For each vector, its own curvature in every row. */
  final double[][] own;

  /** For each of several vectors, its probability times the root of the weight. */
  final double[][] rootShare;

  /** For each class, 1 in the rows where it is likely and else 0; empty if no pair is left out. */
  final double[][] likely;

  /** Null for a loss that is a sum over rows. */
  final Loss.@Nullable RowCoupling coupling;

  Curvature(RowState state, Loss.@Nullable RowCoupling coupling) {
    this.coupling = coupling;
    own = new double[state.curvature.length][];
    Arrays.setAll(own, state::ownCurvature);
    rootShare = new double[state.share.length][own[0].length];
    for (int c = 0; c < rootShare.length; c++) {
      double[] root = rootShare[c];
      Vectors.multiply(root, state.curvature[c], state.share[c]);
      for (int i = 0; i < root.length; i++) {
        root[i] = Math.sqrt(root[i]);
      }
    }
    likely = FEW_LIKELY * state.share.length > 1 ? likely(state.share) : new double[0][];
    double[] likelyShare = new double[likely.length > 0 ? own[0].length : 0];
    for (int c = 0; c < likely.length; c++) {
      for (int i = 0; i < likelyShare.length; i++) {
        likelyShare[i] += likely[c][i] * state.share[c][i];
      }
    }
    for (int c = 0; c < likely.length; c++) {
      for (int i = 0; i < likelyShare.length; i++) {
        own[c][i] = likely[c][i] > 0 ? own[c][i] : state.curvature[c][i] * likelyShare[i];
      }
    }
  }

  private static double[][] likely(double[][] shares) {
    double[] bars = new double[shares[0].length];
    for (double[] share : shares) {
      for (int i = 0; i < bars.length; i++) {
        bars[i] = Math.max(bars[i], LIKELY * share[i]);
      }
    }
    double[][] likely = new double[shares.length][bars.length];
    double count = 0;
    for (int c = 0; c < shares.length; c++) {
      for (int i = 0; i < bars.length; i++) {
        likely[c][i] = shares[c][i] >= bars[i] ? 1 : 0;
      }
      count += Vectors.sum(likely[c]);
    }
    return count <= FEW_LIKELY * shares.length * bars.length ? likely : new double[0][];
  }

  /** Zeroes a vector over the rows where the pair of two classes is left out. */
  void mask(int c, int d, double[] values) {
    for (int i = 0; likely.length > 0 && i < values.length; i++) {
      values[i] *= likely[c][i] + likely[d][i] - likely[c][i] * likely[d][i];
    }
  }
}
