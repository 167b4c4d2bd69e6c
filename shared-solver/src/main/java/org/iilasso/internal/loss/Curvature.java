package org.iilasso.internal.loss;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Vectors;

/**
 * The loss's second derivative by the predictors, fixed at one point. Between two classes it is {@code -w p q} in their probabilities, which is negligible in rows that are classified with confidence. Leaving those out makes the model a little stiffer than the loss; gradients stay exact.
 */
final class Curvature {
  /** A row is left out if its curvature is below this share of the mean. */
  private static final double NEGLIGIBLE = 0.15;

  /** For each vector, its own curvature in every row. */
  final double[][] own;

  /** The rows that couple several vectors. */
  final int[] coupling;

  /** For each of several vectors, its probability times the root of the weight in those rows, and 0 in the others. */
  final double[][] rootShare;

  Curvature(RowState state) {
    own = new double[state.curvature.length][];
    Arrays.setAll(own, state::ownCurvature);
    rootShare = new double[state.share.length][own[0].length];
    coupling = rootShare.length == 0 ? new int[0] : uncertainRows();
    for (int c = 0; c < rootShare.length; c++) {
      for (int i : coupling) { rootShare[c][i] = Math.sqrt(state.curvature[c][i] * state.share[c][i]); }
    }
  }

  private int[] uncertainRows() {
    double[] total = new double[own[0].length];
    for (double[] curvature : own) { Vectors.add(total, 1, curvature, 0, total.length); }
    double floor = NEGLIGIBLE * Vectors.sum(total) / total.length;
    return IntStream.range(0, total.length).filter(i -> total[i] >= floor).toArray();
  }
}
