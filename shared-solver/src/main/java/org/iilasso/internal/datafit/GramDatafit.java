package org.iilasso.internal.datafit;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** Squared loss on tall data, which needs only the correlation matrix and never touches a row. */
public final class GramDatafit implements Datafit {
  private final IntFunction<double[]> matrix;
  private final double[] covariance;
  private final double mean;
  private final double variance;
  private final GradientBounds bounds;
  private final WorkingSet set;
  private final double[] gradient;
  private int known;

  private GramDatafit(
      IntFunction<double[]> matrix,
      double[] covariance,
      double mean,
      double variance,
      GradientBounds bounds,
      WorkingSet set) {
    this.matrix = matrix;
    this.covariance = covariance;
    this.mean = mean;
    this.variance = variance;
    this.bounds = bounds;
    this.set = set;
    gradient = covariance.clone();
    known = set.size();
  }

  /** Takes the targets of the design's training rows. */
  public static Datafit.Factory factory(Design design, double[] y) {
    double[] weights = design.weights();
    double mean = Vectors.dot(y, weights);
    double[] residual = new double[y.length];
    Arrays.setAll(residual, i -> weights[i] * (y[i] - mean));
    double[] all = new double[design.data().rows()];
    design.spread(residual, all);
    double[] covariance = new double[design.features()];
    Arrays.setAll(covariance, j -> design.product(j, all));
    // The matrix is made when a member first needs it, which is on the thread that fits the path.
    return factory(
        j -> design.correlations().exact(j),
        covariance,
        mean,
        Vectors.centredDot(y, mean, residual));
  }

  /** Takes the rows of any such matrix, and the moments of the target. */
  static Datafit.Factory factory(
      IntFunction<double[]> matrix, double[] covariance, double mean, double variance) {
    GradientBounds bounds = new GradientBounds(covariance.length);

    return set -> new GramDatafit(matrix, covariance, mean, variance, bounds, set);
  }

  @Override
  public double evaluate() {
    double[] scales = new double[set.size()];
    double[][] active = new double[set.size()][];
    int count = 0;
    for (int v = 1; v < set.size(); v++) {
      if (set.coefficient[v] != 0) {
        scales[count] = -set.coefficient[v];
        active[count++] = correlations(v);
      }
    }
    System.arraycopy(covariance, 0, gradient, 0, gradient.length);
    Vectors.combine(gradient, scales, active, count, gradient.length);
    set.gradient[0] = mean - set.coefficient[0];
    double squares = variance + set.gradient[0] * set.gradient[0];
    for (int v = 1; v < set.size(); v++) {
      int j = set.feature[v];
      set.gradient[v] = gradient[j];
      squares -= set.coefficient[v] * (covariance[j] + gradient[j]);
    }
    return Math.max(0, squares / 2);
  }

  private double[] correlations(int member) {
    return matrix.apply(set.feature[member]);
  }

  @Override
  public void grow() {
    for (; known < set.size(); known++) {
      set.gradient[known] = gradient[set.feature[known]];
    }
  }

  @Override
  public double columnMean(int member) {
    return 0;
  }

  @Override
  public double gradient(int feature, int vector) {
    return gradient[feature];
  }

  @Override
  public GradientBounds bounds(int vector, double slack) {
    for (int j = 0; j < gradient.length; j++) {
      bounds.ceilings[j] = (float) (Math.abs(gradient[j]) * (1 + 1e-6));
    }
    return bounds;
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }

  @Override
  public void hessian(int first, SquareMatrix out) {
    for (int v = first; v < set.size(); v++) {
      double[] row = out.row(v);
      row[0] = v == 0 ? 1 : 0;
      double[] all = v == 0 ? row : correlations(v);
      for (int u = 1; u <= v; u++) {
        row[u] = all[set.feature[u]];
      }
    }
    out.mirrorFrom(first);
  }

  @Override
  public @Nullable Quadratic rowwiseModel() {
    return null;
  }

  @Override
  public Datafit fork(WorkingSet copy) {
    GramDatafit fork = new GramDatafit(matrix, covariance, mean, variance, bounds, copy);
    System.arraycopy(gradient, 0, fork.gradient, 0, gradient.length);
    return fork;
  }
}
