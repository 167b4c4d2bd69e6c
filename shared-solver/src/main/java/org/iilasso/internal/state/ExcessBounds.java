package org.iilasso.internal.state;

import org.jspecify.annotations.Nullable;

/** For every vector and feature, at least the amount by which its gradient passes its threshold. */
public final class ExcessBounds {
  /** Covers the rounding of single-precision sums. */
  static final float SAFETY = 1e-4f;

  final float @Nullable [] inverseFactors;

  /** By vector and feature, per unit of penalty factor. */
  private final float[][] surpluses;

  ExcessBounds(float @Nullable [] inverseFactors, int vectors) {
    this.inverseFactors = inverseFactors;
    surpluses = new float[vectors][0];
  }

  /** Returns a vector's bounds per unit of factor, for the shortlist to write. */
  float[] perUnit(int vector, int features) {
    surpluses[vector] =
        surpluses[vector].length == features ? surpluses[vector] : new float[features];
    return surpluses[vector];
  }

  public double get(int j, int vector) {
    return inverseFactors == null
        ? surpluses[vector][j]
        : inverseFactors[j] == 0
            ? Double.POSITIVE_INFINITY
            : surpluses[vector][j] / inverseFactors[j];
  }

  /** Notes a better bound. */
  public void set(int j, int vector, double excess) {
    surpluses[vector][j] =
        (float) (excess * (1 + Math.copySign(SAFETY, excess)) * inverseFactor(j));
  }

  double inverseFactor(int j) {
    return inverseFactors == null ? 1 : inverseFactors[j];
  }
}
