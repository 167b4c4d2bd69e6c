package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** What the user asks of single coefficients: penalty factors, and a sign. */
public final class Constraints {
  /** A factor further than this from the others is meant to keep a feature in or out. */
  private static final double LEAST_RANGE = 1e-6;

  private final double @Nullable [] factors;
  private final float @Nullable [] inverseFactors;
  private final boolean nonNegative;
  private final int[] unpenalised;
  private final double smallestFactor;

  /** Takes a factor for each feature, or null if all are 1. */
  public Constraints(double @Nullable [] factors, boolean nonNegative) {
    this.factors = factors;
    this.nonNegative = nonNegative;
    inverseFactors = factors == null ? null : inverses(factors);
    unpenalised =
        factors == null
            ? new int[0]
            : IntStream.range(0, factors.length).filter(j -> factors[j] == 0).toArray();
    smallestFactor =
        factors == null ? 1 : Arrays.stream(factors).filter(f -> f > 0).min().orElse(1);
  }

  private static float[] inverses(double[] factors) {
    float[] inverses = new float[factors.length];
    for (int j = 0; j < factors.length; j++) {
      inverses[j] = factors[j] == 0 ? 0 : (float) Math.min(1e30, 1 / factors[j]);
    }
    return inverses;
  }

  /** Returns a feature's penalty factor, which is 0 for an intercept. */
  public double factor(int feature) {
    return feature == WorkingSet.INTERCEPT ? 0 : factors == null ? 1 : factors[feature];
  }

  /** Returns one over each feature's factor, with 0 for a factor of 0, or null if all are 1. */
  public float @Nullable [] inverseFactors() {
    return inverseFactors;
  }

  /** Returns the smallest factor above 0. */
  public double smallestFactor() {
    return smallestFactor;
  }

  /** Returns the features with factor 0. */
  public int[] unpenalised() {
    return unpenalised;
  }

  public boolean isNonNegative(int feature) {
    return nonNegative && feature != WorkingSet.INTERCEPT;
  }

  /** Returns how hard a gradient pulls a zero coefficient in a direction that it may take. */
  public double pull(int feature, double gradient) {
    return isNonNegative(feature) ? gradient : Math.abs(gradient);
  }

  /**
   * Returns the smallest factor above 0 as a share of the largest, by which the useful range of
   * lambda is longer.
   */
  public double factorRange() {
    return factors == null
        ? 1
        : Math.max(
            LEAST_RANGE, Math.min(1, smallestFactor / Arrays.stream(factors).max().orElse(1)));
  }
}
