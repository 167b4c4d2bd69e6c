package org.iilasso.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Quantiles of a sample, of the normal distribution and of Student's t. */
public final class Quantiles {
  /** Simpson's rule takes so many pairs of steps, which gives about seven digits. */
  private static final int STEPS = 200;

  /** From so many degrees of freedom on, a series in their inverse is as exact. */
  private static final double MANY = 30;

  /** The normal quantile of 0.975. */
  private static final double Z = 1.959963984540054;

  private Quantiles() {}

  /** Returns a quantile of ascending values, between the two nearest. */
  public static double of(double[] sorted, double probability) {
    double at = probability * (sorted.length - 1);
    double below = sorted[(int) at];
    return below + (at - (int) at) * (sorted[(int) Math.ceil(at)] - below);
  }

  /** Returns how many of some ascending values are less than one. */
  public static int below(double[] sorted, double value) {
    int from = 0;
    for (int to = sorted.length; from < to; ) {
      int middle = (from + to) >>> 1;
      if (sorted[middle] < value) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /**
   * Returns the positions of some values in up to so many groups of about equal size, the lowest
   * first. Equal values stay together.
   */
  public static List<int[]> groups(double[] values, int count) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    List<int[]> groups = new ArrayList<>();
    double below = Double.NEGATIVE_INFINITY;
    for (int g = 1; g <= count && sorted.length > 0; g++) {
      double from = below;
      double to = sorted[(int) (((long) g * sorted.length - 1) / count)];
      if (to > from) {
        groups.add(
            IntStream.range(0, values.length)
                .filter(i -> values[i] > from && values[i] <= to)
                .toArray());
      }
      below = to;
    }
    return groups;
  }

  /** Returns the ends of Wilson's 95% interval for a share of so many rows. */
  public static double[] wilson(double share, double rows) {
    double added = Z * Z / rows;
    double half = Math.sqrt(added * (share * (1 - share) + added / 4));
    return new double[] {
      (share + added / 2 - half) / (1 + added), (share + added / 2 + half) / (1 + added)
    };
  }

  /** Returns a normal quantile to within 0.0005, by formula 26.2.23 of Abramowitz and Stegun. */
  public static double normal(double probability) {
    double tail = Math.max(1e-16, Math.min(probability, 1 - probability));
    double t = Math.sqrt(-2 * Math.log(tail));
    double z =
        t
            - (2.515517 + t * (0.802853 + t * 0.010328))
                / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    return probability < 0.5 ? -z : z;
  }

  /**
   * Returns the multiple of a standard error that gives a 95% interval, for at least one degree of
   * freedom, or infinitely many.
   */
  public static double student95(double freedom) {
    if (freedom >= MANY) {
      // Formula 26.7.5 of Abramowitz and Stegun.
      double s = Z * Z;
      double first = (s + 1) / 4;
      double second = ((5 * s + 16) * s + 3) / 96;
      double third = (((3 * s + 19) * s + 17) * s - 15) / 384;
      return Z * (1 + (first + (second + third / freedom) / freedom) / freedom);
    }
    // The angle whose tangent is t over the root of the freedom has the density cos^(freedom - 1).
    // Its integral is concave, so Newton's method rises to the root from 0.
    double wanted = 0.95 * integral(Math.PI / 2, freedom);
    double angle = 0;
    for (double step = 1; step > 1e-9; angle += step) {
      step = (wanted - integral(angle, freedom)) / Math.pow(Math.cos(angle), freedom - 1);
    }
    return Math.sqrt(freedom) * Math.tan(angle);
  }

  private static double integral(double angle, double freedom) {
    double sum = 0;
    for (int k = 0; k <= 2 * STEPS; k++) {
      double weight = k == 0 || k == 2 * STEPS ? 1 : k % 2 == 1 ? 4 : 2;
      sum += weight * Math.pow(Math.cos(angle * k / (2 * STEPS)), freedom - 1);
    }
    return sum * angle / (6 * STEPS);
  }
}
