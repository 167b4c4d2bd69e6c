package org.iilasso.internal.signals;

/** A mean loss near one fit, as {@code b'Hb / 2 - l'b} over any standardised features. */
interface QuadraticLoss {
  /** Returns the entries of H between one feature and others. */
  double[] cross(int feature, int[] others);

  /** Returns the entries of H on the diagonal. */
  double[] diagonal(int[] features);

  /** Returns the entries of l. */
  double[] linear(int[] features);
}
