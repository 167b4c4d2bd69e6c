package org.iilasso.internal.loss;

/** An estimate of every feature's gradient, and how far off it can be. */
public final class GradientBounds {
  final float[] estimate;
  private final float[] error;
  float errorScale;
  float margin;

  GradientBounds(float[] error) {
    this.error = error;
    estimate = new float[error.length];
  }

  /** Returns a number that the size of a feature's gradient does not exceed. */
  public float ceiling(int feature) {
    return Math.abs(estimate[feature]) + errorScale * error[feature] + margin;
  }

  /** Returns whether a pass over the data would give tighter bounds. */
  public boolean isLoose() {
    return margin > 0;
  }
}
