package org.iilasso;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.internal.math.DoubleList;
import org.jspecify.annotations.Nullable;

/** The {@link Transform} of one feature, with what it learned in training. It is immutable. */
public final class Scale {
  /** Leaves a value as it is. */
  public static final Scale NONE = new Scale(Transform.NONE, new double[0], new double[0]);

  /** Gives log2(x + 1). */
  public static final Scale LOG = new Scale(Transform.LOG, new double[0], new double[0]);

  private final Transform transform;
  private final double[] quantiles;
  private final double[] ranks;

  private Scale(Transform transform, double[] quantiles, double[] ranks) {
    this.transform = transform;
    this.quantiles = quantiles;
    this.ranks = ranks;
  }

  /** Returns the scale that is linear between some ascending quantiles, and flat beyond them. */
  public static Scale ofRanks(double[] quantiles, double[] ranks) {
    if (quantiles.length == 0
        || quantiles.length != ranks.length
        || !IntStream.range(1, ranks.length).allMatch(k -> quantiles[k - 1] < quantiles[k])) {
      throw new IllegalArgumentException("A scale needs ascending quantiles, and a rank for each.");
    }
    return new Scale(Transform.RANK, quantiles.clone(), ranks.clone());
  }

  /** Returns its kind. */
  public Transform transform() {
    return transform;
  }

  /** Returns the quantiles of a scale of ranks, or none. */
  public List<Double> quantiles() {
    return new DoubleList(quantiles);
  }

  /** Returns the value at each of them. */
  public List<Double> ranks() {
    return new DoubleList(ranks);
  }

  /**
   * Returns a value on this scale. NaN stays.
   *
   * @param name the feature's, for the error if the logarithm meets a negative value
   */
  public double apply(double value, String name) {
    if (transform == Transform.NONE || Double.isNaN(value)) {
      return value;
    }
    if (transform == Transform.LOG) {
      if (value < 0) {
        throw new IllegalArgumentException(
            "The transform log cannot take the negative value " + value + " of '" + name + "'.");
      }
      return Math.log1p(value) / Math.log(2);
    }
    int at = Arrays.binarySearch(quantiles, value + 0.0);
    int above = ~at;
    if (at >= 0 || above == 0 || above == ranks.length) {
      return ranks[at >= 0 ? at : Math.max(0, above - 1)];
    }
    double part = (value - quantiles[above - 1]) / (quantiles[above] - quantiles[above - 1]);
    return ranks[above - 1] + part * (ranks[above] - ranks[above - 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scale scale
        && transform == scale.transform
        && Arrays.equals(quantiles, scale.quantiles)
        && Arrays.equals(ranks, scale.ranks);
  }

  @Override
  public int hashCode() {
    return 31 * transform.name().hashCode() + Arrays.hashCode(quantiles);
  }

  @Override
  public String toString() {
    return transform.name();
  }
}
