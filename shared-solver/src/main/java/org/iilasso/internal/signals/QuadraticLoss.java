package org.iilasso.internal.signals;

/** A mean loss near one fit, as {@code b'Hb / 2 - l'b} over any {@link Coordinates}. */
interface QuadraticLoss {
  /** Returns the entries of H between one coordinate and others. */
  double[] cross(int coordinate, int[] others);

  /** Returns the entries of H on the diagonal. */
  double[] diagonal(int[] coordinates);

  /** Returns the entries of l. */
  double[] linear(int[] coordinates);
}
