package org.iilasso.internal.penalty;

/** The similarities that are a rising function of the absolute correlation r. */
public enum Shape {
  RATIO,
  ABSOLUTE,
  SQUARED;

  /** Keeps r / (1 - r) finite for copies, yet so large that two are never selected together. */
  private static final double LARGEST = 1 - 1e-12;

  double of(double correlation) {
    double r = Math.min(Math.abs(correlation), LARGEST);
    return switch (this) {
      case RATIO -> r / (1 - r);
      case ABSOLUTE -> r;
      case SQUARED -> r * r;
    };
  }

  /** Returns the coefficient of r to a power of at least 1 in the function's series. */
  int series(int power) {
    return switch (this) {
      case RATIO -> 1;
      case ABSOLUTE -> power == 1 ? 1 : 0;
      case SQUARED -> power == 2 ? 1 : 0;
    };
  }

  /** Overwrites approximate correlations with lower bounds on the function. */
  void lowerBounds(float[] r, float[] error) {
    for (int j = 0; j < r.length; j++) {
      float low = Math.abs(r[j]) - error[j];
      r[j] = 0.5f * (low + Math.abs(low));
    }
    if (this == RATIO) {
      for (int j = 0; j < r.length; j++) {
        r[j] = Math.min(FloorSum.LARGEST_FLOOR, r[j] / (1.0000002f - r[j]));
      }
    } else if (this == SQUARED) {
      for (int j = 0; j < r.length; j++) {
        r[j] *= r[j];
      }
    }
  }
}
