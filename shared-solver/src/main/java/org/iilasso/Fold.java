package org.iilasso;

/**
 * The rows to train on and the rows to predict, as ascending indices into the caller's data. Rows
 * without a target or a weight are in neither. Do not implement it.
 */
public interface Fold {
  /** Returns a copy of the training rows. */
  int[] training();

  /** Returns a copy of the held-out rows. */
  int[] heldOut();
}
