package org.iilasso.internal.state;

import java.util.Arrays;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The features that cheap bounds have not ruled out as violators of stationarity. While they are
 * many, the bounds are worked on as whole vectors; then the few that are left are listed.
 */
public final class Shortlist {

  private static final float[] ZEROS = new float[4096];

  public int[] feature = new int[0];

  /** At least the size of each candidate's gradient. */
  public double[] ceiling = new double[0];

  /** At most the threshold that its gradient must pass. */
  public double[] floor = new double[0];

  public int size;

  /** How many exact gradients loose bounds have cost since the last pass over the data. */
  public long spent;

  /** What the last check of each vector learnt. */
  public final ExcessBounds excesses;

  private int vector;

  /** The excess bounds of the vector in hand, per unit of penalty factor. */
  private float[] surplus = new float[0];

  private float[] positive = new float[0];
  private float[] ceilings = new float[0];
  private float least;
  private boolean listed;

  /** Takes one over each feature's penalty factor, or null if all are 1. */
  public Shortlist(float @Nullable [] inverseFactors, int vectors) {
    excesses = new ExcessBounds(inverseFactors, vectors);
  }

  /**
   * Starts a vector again from all features, whose thresholds are at least {@code entry} times
   * their factor.
   */
  public void reset(int vector, float[] gradientCeilings, double entry) {
    ceilings = gradientCeilings;
    this.vector = vector;
    surplus = excesses.perUnit(vector, ceilings.length);
    listed = false;
    float least = (float) entry * (1 - ExcessBounds.SAFETY);
    this.least = least;
    float[] out = surplus;
    float[] factors = excesses.inverseFactors;
    if (factors == null) {
      for (int j = 0; j < out.length; j++) {
        out[j] = gradientCeilings[j] - least;
      }
    } else {
      for (int j = 0; j < out.length; j++) {
        out[j] = gradientCeilings[j] * factors[j] - least;
      }
    }
  }

  /**
   * Adds a multiple of some sums, which may be too large by {@code error}, to the thresholds per
   * unit of factor.
   */
  public void raiseFloors(float[] sums, double scale, double error) {
    float safeScale = (float) scale * (1 - ExcessBounds.SAFETY);
    float margin = (float) (scale * error);
    float[] out = surplus;
    for (int j = 0; j < out.length; j++) {
      out[j] -= safeScale * sums[j] - margin;
    }
    list(true);
  }

  /** Lists the features that are left, unless that has been done. */
  public void list() {
    if (!listed) {
      list(false);
    }
  }

  private void list(boolean raised) {
    collect();
    listed = true;
    ceiling = Vectors.room(ceiling, size);
    floor = Vectors.room(floor, size);
    for (int t = 0; t < size; t++) {
      int j = feature[t];
      ceiling[t] = ceilings[j];
      double inverseFactor = excesses.inverseFactor(j);
      floor[t] =
          raised
              ? Math.max(
                  least / inverseFactor, ceilings[j] * (1 - 1e-5) - surplus[j] / inverseFactor)
              : least / inverseFactor;
    }
  }

  /**
   * HotSpot vectorises neither a test nor a count, but the library's search for a difference is
   * vectorised.
   */
  private void collect() {
    float[] in = surplus;
    positive = positive.length == in.length ? positive : new float[in.length];
    float[] out = positive;
    for (int j = 0; j < in.length; j++) {
      out[j] = in[j] + Math.abs(in[j]);
    }
    size = 0;
    for (int j = 0; j < out.length; ) {
      int span = Math.min(ZEROS.length, out.length - j);
      int gap = out[j] != 0 ? 0 : Arrays.mismatch(out, j, j + span, ZEROS, 0, span);
      j += gap < 0 ? span : gap + 1;
      if (gap >= 0 && in[j - 1] > 0) {
        feature = Vectors.room(feature, size + 1);
        feature[size++] = j - 1;
      }
    }
  }

  /** Drops the listed features whose bounds no longer overlap. */
  public void prune() {
    int kept = 0;
    for (int t = 0; t < size; t++) {
      if (ceiling[t] > floor[t]) {
        feature[kept] = feature[t];
        ceiling[kept] = ceiling[t];
        floor[kept++] = floor[t];
      } else {
        excesses.set(feature[t], vector, ceiling[t] - floor[t]);
      }
    }
    size = kept;
  }
}
