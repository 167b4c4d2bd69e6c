package org.iilasso;

/** What cross-validation measures on held-out rows. Lower is better. */
public enum CvLoss {
  /** The squared error, or twice the negative log-likelihood less that of a perfect fit. */
  DEVIANCE,
  /** The share of rows put in the wrong class. */
  ERROR,
  /** One minus the area under the ROC curve; with several classes, each against the rest. */
  AUC,
  /** The absolute error; for classes, one minus the probability of the right one. */
  MAE
}
