package org.iilasso.internal.penalty;

import org.iilasso.internal.design.Neighbours;

/**
 * What a penalty asks, at its present coefficients, of the features that are zero in one vector.
 */
public interface EntryCosts {
  /** Returns the threshold that a feature's gradient must pass. */
  double threshold(int feature);

  /** Returns a cheap lower bound on the size of a gradient that would move the feature. */
  default double floor(int feature) {
    return threshold(feature);
  }

  /** Returns what the penalty takes off the feature's gradient. */
  default double tilt(int feature) {
    return 0;
  }

  /**
   * Returns the features that are worth trying in place of an active member; none if every local
   * minimum is global.
   */
  default Neighbours rivals(int member) {
    return Neighbours.NONE;
  }

  /**
   * Returns how much a unit of an active member's size adds to the threshold of a feature with the
   * given correlation.
   */
  default double rivalry(int member, int feature, double correlation) {
    return 0;
  }
}
