package org.iilasso.internal.family;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A weighted mean loss over some rows, less that of a perfect fit. */
public interface Loss {
  /** Returns for each coefficient vector an intercept at or near the best without features. */
  double[] nullIntercepts();

  /** Returns what each row adds to its linear predictor; empty if nothing. */
  default double[] offsets() {
    return new double[0];
  }

  /** Sets the linear predictors of some rows to the offsets alone. */
  default void startPredictors(RowState rows) {
    for (double[] predictor : rows.predictor) {
      Arrays.fill(predictor, 0);
    }
    Targets.addOffsets(offsets(), rows.predictor);
  }

  /**
   * Returns the loss at the linear predictors in {@code rows}, which include the offsets, and
   * writes their residuals and curvature.
   */
  double evaluate(RowState rows);

  /**
   * Returns the rest of the second derivative at evaluated rows, for a loss that is no sum over
   * rows. The rows' own curvature must bound the whole from above, as very large models use it
   * alone.
   */
  default @Nullable RowCoupling coupling(RowState rows) {
    return null;
  }

  /** Returns the targets if this is half the squared error, whose curvature never changes. */
  default double @Nullable [] leastSquaresTargets() {
    return null;
  }

  /** The part of the second derivative by the predictors that is not the rows' own curvature. */
  interface RowCoupling {
    /** Adds its product with a vector over the rows to {@code out}. */
    void addProduct(double[] x, double[] out);
  }
}
