package org.iilasso.internal.state;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The non-zero standardised coefficients at one point, with the intercepts of the centred features.
 */
public final class Solution {
  public final double[] intercepts;
  public final int[] features;
  public final int[] vectors;
  public final double[] values;
  public final double loss;

  /** The largest violation of stationarity over all features. */
  public final double violation;

  public Solution(
      double[] intercepts,
      int[] features,
      int[] vectors,
      double[] values,
      double loss,
      double violation) {
    this.intercepts = intercepts;
    this.features = features;
    this.vectors = vectors;
    this.values = values;
    this.loss = loss;
    this.violation = violation;
  }

  /** Returns whether the same features are selected in the same vectors. */
  public boolean sameSupport(Solution other) {
    return Arrays.equals(support(), other.support());
  }

  private long[] support() {
    return IntStream.range(0, features.length)
        .mapToLong(t -> (long) vectors[t] << 32 | features[t])
        .sorted()
        .toArray();
  }
}
