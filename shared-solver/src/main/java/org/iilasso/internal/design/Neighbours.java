package org.iilasso.internal.design;

/** The features most correlated with one feature, strongest first. */
public final class Neighbours {
  public static final Neighbours NONE = new Neighbours(new int[0], new double[0]);

  public final int[] features;

  /** The signed correlation with each. */
  public final double[] correlations;

  Neighbours(int[] features, double[] correlations) {
    this.features = features;
    this.correlations = correlations;
  }
}
