package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;

/**
 * Proves that IILasso's objective is convex under squared loss on tall data, while lambda times
 * alpha is small. If R + cI is positive definite then, having no negative entry, it makes a convex
 * function of |b|. The rest of the penalty is {@code -lambda alpha c |b|^2 / 2}, which the loss
 * outweighs if the correlation matrix has no eigenvalue below {@code lambda alpha c}.
 */
public final class Convexity {
  /** A bound on an eigenvalue is within this factor of one that failed. */
  private static final double RETREAT = 1.4;

  /** A smaller eigenvalue of the correlation matrix is not worth proving. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final int TRIES = 16;

  private interface Entries {
    double at(int j, int k);
  }

  private final int[] features;
  private final Cholesky factor = new Cholesky();

  private Convexity(Design design) {
    features =
        IntStream.range(0, design.features())
            .filter(j -> !design.scaling().isConstant(j))
            .toArray();
    factor.reserve(features.length);
  }

  /**
   * Returns a product of lambda and alpha up to which the objective has a single minimum; 0 if none
   * is found.
   */
  public static double limit(Design design, Kernel kernel, Constraints constraints) {
    double[][] gram = new double[design.features()][];
    Arrays.setAll(gram, design.correlations()::exact);
    Convexity search = new Convexity(design);
    double curvature = search.eigenvalueFloor((j, k) -> gram[j][k], 0.5, NEGLIGIBLE);
    if (!(curvature > 0)) {
      return 0;
    }
    Entries similarity =
        (j, k) ->
            constraints.factor(j)
                * constraints.factor(k)
                * (j == k ? kernel.diagonal(j) : kernel.between(j, k, gram[j][k]));
    return curvature / -search.eigenvalueFloor(similarity, -0.5, -1 / NEGLIGIBLE);
  }

  /**
   * Returns a number from {@code first} down to {@code least} that is below every eigenvalue of a
   * matrix, or else minus infinity.
   */
  private double eigenvalueFloor(Entries matrix, double first, double least) {
    double shift = first;
    for (int tries = 0; tries < TRIES && shift >= least; tries++) {
      double above = eigenvalueBelow(matrix, shift);
      if (Double.isNaN(above)) {
        return shift;
      }
      shift = above > 0 ? above / RETREAT : above * RETREAT;
    }
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * Factors the matrix less a multiple of the identity. Returns NaN if that works, and else an
   * upper bound on its least eigenvalue.
   */
  private double eigenvalueBelow(Entries matrix, double shift) {
    factor.clear();
    double[][] columns = new double[Cholesky.BATCH][features.length];
    for (int from = 0; from < features.length; from += Cholesky.BATCH) {
      Interrupts.poll();
      int count = Math.min(Cholesky.BATCH, features.length - from);
      for (int q = 0; q < count; q++) {
        for (int t = 0; t <= from + q; t++) {
          columns[q][t] = matrix.at(features[from + q], features[t]);
        }
        columns[q][from + q] -= shift;
      }
      int added = factor.append(columns, count);
      if (added < count) {
        return shift
            + factor.pivot() / Vectors.dot(columns[added], columns[added], 0, factor.size() + 1);
      }
    }
    return Double.NaN;
  }
}
