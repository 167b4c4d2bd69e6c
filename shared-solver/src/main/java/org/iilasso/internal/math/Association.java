package org.iilasso.internal.math;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How much of one column's variance another explains, over the rows in which neither is missing.
 *
 * @param share that part of the variance
 * @param freedom the number of parameters that it took
 */
public record Association(double share, int freedom, int rows) {
  /** Returns it for a straight line. */
  public static Association linear(double[] x, double[] y) {
    int[] both = both(x, y);
    double[] a = centred(Vectors.gather(x, both));
    double[] b = centred(Vectors.gather(y, both));
    double product = Vectors.dot(a, b);
    return new Association(
        product / Vectors.dot(a, a) * product / Vectors.dot(b, b), 1, both.length);
  }

  /** Returns it for a mean in each group of equal x. */
  public static Association grouped(double[] x, double[] y) {
    int[] both = both(x, y);
    double[] b = centred(Vectors.gather(y, both));
    Map<Double, DoubleSummaryStatistics> groups = new HashMap<>();
    for (int t = 0; t < both.length; t++) {
      groups.computeIfAbsent(x[both[t]] + 0.0, value -> new DoubleSummaryStatistics()).accept(b[t]);
    }
    double between =
        groups.values().stream().mapToDouble(group -> group.getSum() * group.getAverage()).sum();
    return new Association(between / Vectors.dot(b, b), groups.size() - 1, both.length);
  }

  /** Returns the rows in which neither is missing. */
  public static int[] both(double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .filter(i -> !Double.isNaN(x[i]) && !Double.isNaN(y[i]))
        .toArray();
  }

  /** The values are scaled too, so that their squares neither overflow nor vanish. */
  private static double[] centred(double[] values) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(1);
    double[] scaled = Arrays.stream(values).map(value -> value / largest).toArray();
    double mean = Vectors.sum(scaled) / values.length;
    return Arrays.stream(scaled).map(value -> value - mean).toArray();
  }

  /** Returns the share less what so many parameters explain by chance. */
  public double adjusted() {
    return 1 - (1 - share) * (rows - 1) / (rows - 1 - freedom);
  }

  /**
   * Returns whether chance gives so large a share less often than a level. The rows times the share
   * are about chi-squared, whose cube root is about normal (Wilson and Hilferty, PNAS, 1931).
   */
  public boolean isBeyondChance(double level) {
    double variance = 2.0 / (9 * freedom);
    return Math.cbrt((rows - 1) * share / freedom)
        > 1 - variance + Quantiles.normal(1 - level) * Math.sqrt(variance);
  }
}
