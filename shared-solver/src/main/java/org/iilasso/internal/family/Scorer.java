package org.iilasso.internal.family;

import org.iilasso.CvLoss;

/** Scores the models of one split on its held-out rows. */
public interface Scorer {
  /** Returns the rows that get a loss, ascending. */
  int[] scored();

  /** Returns the rows whose linear predictors it needs, ascending. */
  default int[] predicted() {
    return scored();
  }

  /**
   * Writes the loss of each scored row, and returns the weights with which they count.
   *
   * @param predictors by vector and predicted row, with the offsets
   */
  double[] write(CvLoss kind, double[][] predictors, double[] losses);
}
