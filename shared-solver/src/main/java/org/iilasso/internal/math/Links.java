package org.iilasso.internal.math;

import org.iilasso.Link;

/** From the values of a model's equations to its prediction. */
public final class Links {
  /** The exponential of this is still finite. */
  private static final double LARGEST_EXPONENT = 700;

  private Links() {}

  public static double mean(Link link, double value) {
    return link == Link.LOG ? Math.exp(Math.min(value, LARGEST_EXPONENT)) : value;
  }

  /** Returns the probability of each class that the model knows. */
  public static double[] probabilities(Link link, double[] values) {
    double[] shares = link == Link.LOGIT ? new double[] {0, values[0]} : values.clone();
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : shares) {
      largest = Math.max(largest, value);
    }
    double total = 0;
    for (int c = 0; c < shares.length; c++) {
      shares[c] = shares[c] == largest ? 1 : Math.exp(shares[c] - largest);
      total += shares[c];
    }
    for (int c = 0; c < shares.length; c++) {
      shares[c] /= total;
    }
    return shares;
  }
}
