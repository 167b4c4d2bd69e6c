package org.iilasso;

/** What is done to every numeric predictor before it is standardised. */
public enum Transform {
  /** Nothing. */
  NONE,
  /** log2(x + 1), for values that are not negative. */
  LOG,
  /** Its rank among the training values, from 0 for the lowest to 1 for the highest. */
  RANK
}
