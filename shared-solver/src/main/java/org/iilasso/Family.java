package org.iilasso;

/**
 * The kind of a numeric target, as an option asks for it. {@link Model#kind} says what a fitted
 * model is. Later releases may add constants.
 */
public enum Family {
  /** Any number: linear regression. It is also the setting for a nominal target. */
  GAUSSIAN,
  /** A count: Poisson regression with a log link. */
  POISSON,
  /** A time to an event, which may be censored: proportional hazards, with {@link Option#EVENT}. */
  COX
}
