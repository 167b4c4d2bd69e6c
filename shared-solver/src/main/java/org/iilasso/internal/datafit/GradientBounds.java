package org.iilasso.internal.datafit;

import java.util.Arrays;

/** For every feature, a number that the size of its gradient does not exceed. */
public final class GradientBounds {
  /** Above any gradient, yet finite when divided by a penalty factor. */
  private static final float UNKNOWN = 1e30f;

  public final float[] ceilings;
  private boolean loose;

  GradientBounds(int features) {
    ceilings = new float[features];
  }

  /**
   * Sets the ceilings from estimates, which may be the ceilings' own array, and from how far off
   * those can be.
   */
  void set(float[] estimates, float scale, float[] error, float errorScale, float margin) {
    float[] out = ceilings;
    for (int j = 0; j < out.length; j++) {
      out[j] = scale * Math.abs(estimates[j]) + (errorScale * error[j] + margin);
    }
    loose = margin > 0;
  }

  /** Sets ceilings that rule nothing out. */
  void forget() {
    Arrays.fill(ceilings, UNKNOWN);
    loose = false;
  }

  /** Returns whether a pass over the data would give tighter bounds. */
  public boolean isLoose() {
    return loose;
  }
}
