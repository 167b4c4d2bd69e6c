package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The loss's second derivative by the predictors, fixed at one point. Between two classes it is
 * {@code -w p q} in their probabilities. No small term may be left out: a softmax is flat where all
 * classes shift together, and descent is slow unless its model is exactly flat there too.
 */
final class Curvature {
  /** For each vector, its own curvature in every row. */
  final double[][] own;

  /** For each of several vectors, its probability times the root of the weight. */
  final double[][] rootShare;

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
  }
}
