package org.iilasso.internal.descent;

import java.util.Arrays;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;

/**
 * Anderson acceleration: extrapolates from the last few sweeps, and keeps the result only if the
 * objective falls (Bertrand and Massias, AISTATS, 2021).
 */
final class Anderson {
  /** The number of sweeps combined, as those authors advise. */
  private static final int DEPTH = 5;

  private final CoordinateDescent descent;
  private final WorkingSet set;

  /**
   * The coefficients after the last sweep, and what each sweep changed. They are made when first
   * needed.
   */
  private double[] last = new double[0];

  private final double[][] steps = new double[DEPTH][];

  /** The number of steps, or -1 before the first sweep. */
  private int count = -1;

  Anderson(CoordinateDescent descent, WorkingSet set) {
    this.descent = descent;
    this.set = set;
  }

  void clear() {
    count = -1;
  }

  /** Notes the end of a sweep, and returns whether it is time to {@link #extrapolate}. */
  boolean record() {
    int size = set.size();
    if (count >= 0) {
      double[] step = steps[count] == null ? new double[size] : Vectors.room(steps[count], size);
      System.arraycopy(set.coefficient, 0, step, 0, size);
      Vectors.add(step, -1, last, 0, size);
      steps[count] = step;
    }

    last = Vectors.room(last, size);
    System.arraycopy(set.coefficient, 0, last, 0, size);
    return ++count == DEPTH;
  }

  void extrapolate() {
    clear();
    int size = set.size();
    double[][] products = new double[DEPTH][DEPTH];
    for (int k = 0; k < DEPTH; k++) {
      for (int l = 0; l <= k; l++) {
        products[k][l] = Vectors.dot(steps[k], steps[l], 0, size);
      }
      products[k][k] *= 1 + 1e-9;
    }
    Cholesky factor = new Cholesky();
    if (factor.append(products, DEPTH) < DEPTH) {
      return;
    }
    // The weights that sum to 1 and make the combined step shortest.
    double[] weights = new double[DEPTH];
    Arrays.fill(weights, 1);
    factor.solve(weights);
    // Their mean of the sweeps' ends is the last end, less each step times the weights before it.
    double total = Vectors.sum(weights);
    double[] scales = new double[DEPTH];
    for (int k = 1; k < DEPTH; k++) {
      scales[k] = scales[k - 1] - weights[k - 1] / total;
    }
    double[] start = descent.coefficients();
    double[] target = start.clone();
    Vectors.combine(target, scales, steps, DEPTH, size);
    for (int v = set.vectors(); v < size; v++) {
      target[v] = target[v] * start[v] > 0 ? target[v] : 0;
    }
    double before = descent.penalty.value();
    descent.resetLossChange();
    descent.moveTo(target);
    if (!(descent.lossChange() + descent.penalty.value() < before)) {
      descent.moveTo(start);
    }
  }
}
