package org.iilasso.internal.family;

/**
 * Per-row quantities at one set of coefficients, indexed by vector and row. The second derivative
 * between vectors c and d is {@code curvature[c] * ((c == d ? 1 : 0) - share[d])}.
 */
public final class RowState {
  public final double[][] predictor;

  /** Minus the loss's derivative by the predictor. */
  public final double[][] residual;

  public final double[][] curvature;

  /** Class probabilities; empty unless there are several vectors. */
  public final double[][] share;

  public RowState(int vectors, int rows) {
    predictor = new double[vectors][rows];
    residual = new double[vectors][rows];
    curvature = new double[vectors][rows];
    share = new double[vectors > 1 ? vectors : 0][rows];
  }

  public static void copy(double[][] from, double[][] to) {
    for (int c = 0; c < from.length; c++) {
      System.arraycopy(from[c], 0, to[c], 0, from[c].length);
    }
  }

  /** Returns a vector's second derivative by its own predictor. */
  public double[] ownCurvature(int c) {
    double[] copy = curvature[c].clone();
    for (int i = 0; share.length > 0 && i < copy.length; i++) {
      copy[i] *= 1 - share[c][i];
    }
    return copy;
  }
}
