package org.iilasso.internal.state;

import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The features that cheap bounds have not ruled out as violators of stationarity. While they are
 * many, the bounds are worked on as whole vectors; then the few that are left are listed.
 */
public final class Candidates {
  /** Looking up one entry of a column costs about as much as this many vectorised ones. */
  private static final int LOOKUP_COST = 16;

  private static final int SAMPLES = 64;

  /** Covers the rounding of single-precision sums. */
  private static final float SAFETY = 1e-4f;

  public int[] feature = new int[0];

  /** At least the size of each candidate's gradient. */
  public double[] ceiling = new double[0];

  /** At most the threshold that its gradient must pass. */
  public double[] floor = new double[0];

  public int size;

  /** How many exact gradients loose bounds have cost since the last pass over the data. */
  public long spent;

  private final float @Nullable [] inverseFactors;

  /**
   * For each feature, its ceiling per unit of penalty factor, less what is known of its threshold.
   */
  private float[] surplus = new float[0];

  private float[] ceilings = new float[0];
  private float least;
  private boolean listed;

  /** Takes one over each feature's penalty factor, or null if all are 1. */
  public Candidates(float @Nullable [] inverseFactors) {
    this.inverseFactors = inverseFactors;
  }

  /**
   * Starts again from all features, whose thresholds are at least {@code entry} times their factor.
   */
  public void reset(float[] gradientCeilings, double entry) {
    ceilings = gradientCeilings;
    surplus = surplus.length == ceilings.length ? surplus : new float[ceilings.length];
    listed = false;
    float least = (float) entry * (1 - SAFETY);
    this.least = least;
    float[] out = surplus;
    float[] factors = inverseFactors;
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

  /** Gives up the scratch space until the next scan. */
  public void release() {
    surplus = new float[0];
    feature = new int[0];
    ceiling = new double[0];
    floor = new double[0];
    size = 0;
  }

  /** Returns about how many features are left. */
  private int estimatedSize() {
    int stride = Math.max(1, surplus.length / SAMPLES);
    int count = 0;
    for (int j = 0; j < surplus.length; j += stride) {
      count += surplus[j] > 0 ? stride : 0;
    }
    return count;
  }

  /**
   * Adds {@code scales[k] * columns[k]} to the thresholds per unit of factor, and lists what is
   * left. The largest should come first, as they rule out the most.
   */
  public void raiseFloors(float[][] columns, double[] scales) {
    float[] negated = new float[columns.length];
    for (int k = 0; k < negated.length; k++) {
      negated[k] = -(float) scales[k] * (1 - SAFETY);
    }
    int k = 0;
    for (; k < columns.length && (long) estimatedSize() * LOOKUP_COST > surplus.length; k += 4) {
      Vectors.combine(surplus, negated, columns, k, Math.min(columns.length, k + 4));
    }
    collect();
    for (; k < columns.length; k++) {
      lookUp(columns[k], negated[k]);
    }
    finish(true);
  }

  private void lookUp(float[] column, float scale) {
    int kept = 0;
    for (int t = 0; t < size; t++) {
      int j = feature[t];
      float left = surplus[j] + scale * column[j];
      surplus[j] = left;
      feature[kept] = j;
      kept += ~Float.floatToRawIntBits(left) >>> 31;
    }
    size = kept;
  }

  /** Lists the features that are left, unless that has been done. */
  public void list() {
    if (!listed) {
      collect();
      finish(false);
    }
  }

  private void collect() {
    int count = 0;
    int[] found = feature;
    for (int j = 0; j < surplus.length; j++) {
      if (surplus[j] > 0) {
        found = Vectors.room(found, count + 1);
        found[count++] = j;
      }
    }
    feature = found;
    size = count;
  }

  private void finish(boolean raised) {
    listed = true;
    ceiling = Vectors.room(ceiling, size);
    floor = Vectors.room(floor, size);
    for (int t = 0; t < size; t++) {
      int j = feature[t];
      ceiling[t] = ceilings[j];
      double inverseFactor = inverseFactors == null ? 1 : inverseFactors[j];
      floor[t] =
          raised
              ? Math.max(
                  least / inverseFactor, ceilings[j] * (1 - 1e-5) - surplus[j] / inverseFactor)
              : least / inverseFactor;
    }
  }

  /** Drops the listed candidates whose bounds no longer overlap. */
  public void prune() {
    int kept = 0;
    for (int t = 0; t < size; t++) {
      if (ceiling[t] > floor[t]) {
        feature[kept] = feature[t];
        ceiling[kept] = ceiling[t];
        floor[kept++] = floor[t];
      }
    }
    size = kept;
  }
}
