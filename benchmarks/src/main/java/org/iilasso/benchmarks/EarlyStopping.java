package org.iilasso.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.math.Vectors;

/**
 * A peer that shows what stopping early does to the paper's baselines: textbook coordinate descent
 * in column order, which moves on to the next lambda once no coefficient changes by more than a
 * ten-thousandth of the target's deviation.
 */
final class EarlyStopping {
  private static final double LARGEST_CHANGE = 1e-4;
  private static final int LAMBDAS = 100;
  private static final double SMALLEST_SHARE = 1e-4;

  /** The size that a coefficient takes, given its least-squares size with the others fixed. */
  interface Rule {
    double size(double unpenalised, double lambda);
  }

  private final int features;

  /** For the features, and then the target. */
  private final double[] mean;

  private final double[] deviation;

  /** The same, against the standardised features. */
  private final double[][] covariance;

  EarlyStopping(Workload data) {
    features = data.features;
    mean = new double[features + 1];
    deviation = new double[features + 1];
    double[][] z = new double[features + 1][];
    for (int j = 0; j <= features; j++) {
      int column = j;
      double[] x =
          j == features
              ? data.y
              : Arrays.stream(data.values).mapToDouble(row -> row[column]).toArray();
      mean[j] = Vectors.sum(x) / x.length;
      z[j] = Arrays.stream(x).map(value -> value - mean[column]).toArray();
      deviation[j] = Math.sqrt(Vectors.dot(z[j], z[j]) / x.length);
    }
    covariance = new double[features + 1][features];
    for (int j = 0; j <= features; j++) {
      for (int k = 0; k < features; k++) {
        covariance[j][k] =
            Vectors.dot(z[j], z[k])
                / data.rows()
                / deviation[k]
                / (j == features ? 1 : deviation[j]);
      }
    }
  }

  static Rule lasso() {
    return (size, lambda) -> Math.max(0, size - lambda);
  }

  static Rule mcp(double gamma) {
    return (size, lambda) -> Math.min(size, Math.max(0, size - lambda) * gamma / (gamma - 1));
  }

  static Rule scad(double gamma) {
    return (size, lambda) ->
        size <= 2 * lambda
            ? Math.max(0, size - lambda)
            : Math.min(size, ((gamma - 1) * size - gamma * lambda) / (gamma - 2));
  }

  /** Returns the model at each lambda. */
  List<Coefficients> path(Rule rule) {
    double[] gradient = covariance[features].clone();
    double[] b = new double[features];
    double largest = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
    List<Coefficients> path = new ArrayList<>();
    for (int t = 0; t < LAMBDAS; t++) {
      double lambda = largest * Math.pow(SMALLEST_SHARE, t / (LAMBDAS - 1.0));
      double change;
      do {
        change = sweep(rule, lambda, b, gradient);
      } while (change > LARGEST_CHANGE * deviation[features]);
      path.add(inOriginalUnits(b));
    }
    return path;
  }

  private double sweep(Rule rule, double lambda, double[] b, double[] gradient) {
    double largest = 0;
    for (int j = 0; j < features; j++) {
      double unpenalised = b[j] + gradient[j];
      double next = Math.copySign(rule.size(Math.abs(unpenalised), lambda), unpenalised);
      if (next != b[j]) {
        Vectors.add(gradient, b[j] - next, covariance[j], 0, features);
        largest = Math.max(largest, Math.abs(next - b[j]));
        b[j] = next;
      }
    }
    return largest;
  }

  private Coefficients inOriginalUnits(double[] b) {
    Coefficients model = new Coefficients(1);
    model.intercepts[0] = mean[features];
    for (int j = 0; j < features; j++) {
      if (b[j] != 0) {
        model.vectors.get(0).put(j, b[j] / deviation[j]);
        model.intercepts[0] -= b[j] / deviation[j] * mean[j];
      }
    }
    return model;
  }
}
