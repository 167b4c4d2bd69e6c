package org.iilasso;

/** The kind of a numeric target. Later releases may add constants. */
public enum Family {
  /** Any number: linear regression. */
  GAUSSIAN,
  /** A count: Poisson regression with a log link. */
  POISSON,
  /** A time to an event, which may be censored: proportional hazards, with {@link Option#EVENT}. */
  COX
}
