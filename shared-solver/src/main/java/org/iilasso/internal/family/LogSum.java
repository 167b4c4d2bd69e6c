package org.iilasso.internal.family;

/**
 * A weighted sum of logarithms of numbers of at least 1. A run of equal weights costs one
 * logarithm.
 */
final class LogSum {
  private double sum;
  private double product = 1;
  private double weight;

  void add(double w, double x) {
    if (w != weight || product > 1e250) {
      sum = total();
      product = 1;
      weight = w;
    }
    product *= x;
  }

  double total() {
    return sum + weight * Math.log(product);
  }
}
