package org.iilasso;

/** What kind of regression a fitted model is. Later releases may add constants. */
public enum ModelKind {
  /** It predicts a number. */
  LINEAR,
  /** It gives the log-odds of one of two classes. */
  LOGISTIC,
  /** It has an equation for each class. */
  MULTINOMIAL,
  /** It gives the logarithm of a mean count. */
  POISSON,
  /** It gives the logarithm of a relative hazard, and has a {@link Model#survival}. */
  COX
}
