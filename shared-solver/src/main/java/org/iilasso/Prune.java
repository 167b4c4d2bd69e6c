package org.iilasso;

/** Whether a model is cut down to one feature for each signal that is more likely real than not. */
public enum Prune {
  /**
   * If alpha and lambda are tuned by the default rule, and the pruned model predicts about as well.
   */
  AUTO,
  /** Always. */
  YES,
  /** Never. */
  NO
}
