package org.iilasso.internal.tuning;

/** Why a path ended. */
public enum Ending {
  /** It ran out of lambdas. */
  LAST_LAMBDA,
  /** The training rows are fitted almost perfectly. */
  SATURATED,
  /** The classifier fits its training rows far better than held-out ones. */
  OVERCONFIDENT,
  /**
   * Every curve of cross-validated loss has turned up or gone flat, and the scout saw no gain
   * further down.
   */
  NO_GAIN,
  /** Every model has outgrown the limit on size or correlation. */
  BEYOND_LIMITS
}
