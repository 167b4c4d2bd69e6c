package org.iilasso;

/** How a model turns the values of its equations into a prediction. */
public enum Link {
  /** One equation, whose value is the prediction. */
  IDENTITY,
  /**
   * One equation, whose value is the logarithm of the predicted count, or in a model with {@link
   * Model#survival} that of the relative hazard.
   */
  LOG,
  /** One equation, whose value is the log-odds of the second of two classes. */
  LOGIT,
  /** One equation a class; probabilities are proportional to the exponentials of their values. */
  SOFTMAX
}
