package org.iilasso.internal.loss;

/**
 * A weighted mean loss over some rows, less that of a perfect fit. A new loss implements this
 * alone.
 */
public interface Loss {
  /** Returns the best intercepts of a model without features, one for each coefficient vector. */
  double[] nullIntercepts();

  /**
   * Returns the loss at the linear predictors in {@code rows}, and writes their residuals and
   * curvature.
   */
  double evaluate(RowState rows);

  /** Returns whether the curvature is the row weights, whatever the coefficients. */
  default boolean isQuadratic() {
    return false;
  }
}
