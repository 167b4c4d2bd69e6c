package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Vectors;

/** Squared loss with the intercept projected out, which is exactly quadratic. */
final class LeastSquares implements QuadraticLoss {
  final double[] y;
  final double variance;
  private final Coordinates space;
  private final Design design;
  private final double[] spread;

  LeastSquares(Coordinates space, double[] y) {
    this.space = space;
    this.y = y;
    design = space.design();
    double mean = Vectors.dot(y, design.weights());
    double[] weighted = new double[y.length];
    Arrays.setAll(weighted, i -> design.weights()[i] * (y[i] - mean));
    variance = Vectors.centredDot(y, mean, weighted);
    spread = new double[design.data().rows()];
    design.spread(weighted, spread);
  }

  private int[] features(int[] coordinates) {
    int[] features = new int[coordinates.length];
    Arrays.setAll(features, t -> space.feature(coordinates[t]));
    return features;
  }

  @Override
  public double[] cross(int coordinate, int[] others) {
    double[] out = new double[others.length];
    design.correlations().between(space.feature(coordinate), features(others), others.length, out);
    return out;
  }

  @Override
  public double[] diagonal(int[] coordinates) {
    double[] ones = new double[coordinates.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Override
  public double[] linear(int[] coordinates) {
    double[] out = new double[coordinates.length];
    design.products(features(coordinates), coordinates.length, spread, out);
    return out;
  }
}
