package org.iilasso.internal.datafit;

import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * A loss as a function of the coefficients of one working set. Gradients are minus the derivative.
 */
public interface Datafit {
  /** The most members for which a Hessian is kept, if the loss can do without. */
  int HESSIAN_MEMBERS = 2000;

  /** Makes the datafits of one design. */
  interface Factory {
    Datafit bind(WorkingSet set);
  }

  /** Returns the loss at the set's coefficients, and writes the members' gradients. */
  double evaluate();

  /** Takes in the members added since the last call, and writes their gradients. */
  void grow();

  /** Returns the mean of a member's column, which the set's intercept absorbs. */
  double columnMean(int member);

  /** Returns the gradient of any centred feature at the last evaluation. */
  double gradient(int feature, int vector);

  /** Writes the gradients of several features. */
  default void gradients(int[] features, int count, int vector, double[] out) {
    for (int t = 0; t < count; t++) {
      out[t] = gradient(features[t], vector);
    }
  }

  /**
   * Returns bounds on every feature's gradient at the last evaluation.
   *
   * @param slack how loose the bounds may be, if that saves a pass over the data
   */
  GradientBounds bounds(int vector, double slack);

  /** Returns whether the curvature never changes. */
  boolean isQuadratic();

  /**
   * Writes the rows of the Hessian from {@code first} on, and their mirror images. All rows use the
   * curvature as it was when row 0 was written.
   */
  void hessian(int first, SquareMatrix out);

  /**
   * Returns a model that works on the rows, if the set has grown too large for a Hessian to pay.
   */
  @Nullable Quadratic rowwiseModel();

  /**
   * Returns this datafit in its present state, for a copy of the set that has the same non-zero
   * coefficients.
   */
  Datafit fork(WorkingSet copy);
}
