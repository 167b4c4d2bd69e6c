package org.iilasso.internal.math;

import java.util.Arrays;

/**
 * The shape of a weighted sample. Both figures are NaN if it is constant.
 *
 * @param kurtosis the excess over that of the normal distribution
 */
public record Moments(double skewness, double kurtosis) {
  /** Takes weights that sum to 1. */
  public static Moments of(double[] values, double[] weights) {
    double mean = Vectors.dot(values, weights);
    double largest = Arrays.stream(values).map(value -> Math.abs(value - mean)).max().orElse(0);
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < values.length; i++) {
      double x = (values[i] - mean) / largest;
      double square = weights[i] * x * x;
      second += square;
      third += square * x;
      fourth += square * x * x;
    }
    return new Moments(third / Math.pow(second, 1.5), fourth / (second * second) - 3);
  }
}
