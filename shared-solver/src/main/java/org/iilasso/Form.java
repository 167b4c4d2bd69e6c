package org.iilasso;

/** How a model's coefficients came about. Later releases may add constants. */
public enum Form {
  /**
   * The penalised estimate at its alpha and lambda, with any relaxation or pooling that was asked
   * for.
   */
  SHRUNK,
  /** The most important attributes of such an estimate, refitted without the Lasso's penalty. */
  REFITTED,
  /** One feature for each signal that is more likely real than not, refitted likewise. */
  PRUNED
}
