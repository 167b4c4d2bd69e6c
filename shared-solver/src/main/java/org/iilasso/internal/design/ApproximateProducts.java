package org.iilasso.internal.design;

/**
 * Products of every standardised feature with a vector, in low precision and with a bound on each
 * error.
 */
public interface ApproximateProducts {
  /** Returns for each feature a bound on the error of its product. */
  float[] error();

  /**
   * Writes every feature's product with each vector.
   *
   * @param vectors each is w * u over the training rows, where u has weighted mean 0 and variance 1
   */
  void multiply(double[][] vectors, float[][] out);
}
