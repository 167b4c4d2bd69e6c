package org.iilasso;

/** The kind of a numeric target. */
public enum Family {
  /** Any number: linear regression. */
  GAUSSIAN,
  /** A count: Poisson regression with a log link. */
  POISSON
}
