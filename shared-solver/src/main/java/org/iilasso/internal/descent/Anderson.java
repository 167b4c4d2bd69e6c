package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;

/**
 * Anderson acceleration: extrapolates from the last few sweeps, and keeps the result only if the
 * objective falls.
 */
final class Anderson {
  private static final int DEPTH = 8;

  private final Descent descent;
  private final List<double[]> history = new ArrayList<>();

  Anderson(Descent descent) {
    this.descent = descent;
  }

  void clear() {
    history.clear();
  }

  /** Notes the end of a sweep, and extrapolates once there are enough. */
  void record() {
    history.add(descent.coefficients());
    if (history.size() > DEPTH) {
      extrapolate();
      history.clear();
      history.add(descent.coefficients());
    }
  }

  private void extrapolate() {
    double[] last = history.get(DEPTH);
    double[][] steps = new double[DEPTH][];
    Cholesky factor = new Cholesky();
    for (int k = 0; k < DEPTH; k++) {
      steps[k] = history.get(k + 1).clone();
      Vectors.add(steps[k], -1, history.get(k), 0, last.length);
      double[] column = new double[k + 1];
      for (int l = 0; l <= k; l++) {
        column[l] = Vectors.dot(steps[k], steps[l]);
      }
      column[k] *= 1 + 1e-9;
      factor.append(column);
      if (factor.size() <= k) {
        return;
      }
    }
    // The weights that sum to 1 and make the combined step shortest.
    double[] weights = new double[DEPTH];
    Arrays.fill(weights, 1);
    factor.solve(weights);
    double total = Vectors.sum(weights);
    double[] target = new double[last.length];
    for (int k = 0; k < DEPTH; k++) {
      Vectors.add(target, weights[k] / total, history.get(k + 1), 0, last.length);
    }
    for (int v = descent.set.vectors(); v < last.length; v++) {
      target[v] = target[v] * last[v] > 0 ? target[v] : 0;
    }
    double before = descent.penalty.value();
    descent.resetLossChange();
    descent.moveTo(target);
    if (!(descent.lossChange() + descent.penalty.value() < before)) {
      descent.moveTo(last);
    }
  }
}
