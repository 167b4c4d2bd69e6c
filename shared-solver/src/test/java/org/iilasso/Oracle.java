package org.iilasso;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The objective and its stationarity conditions, transcribed plainly from the paper with a full
 * matrix R. It shares no code with the solver.
 */
public final class Oracle {
  final double[][] z;
  final double[] scale;
  final double[] w;
  private final Sample sample;
  private final int n;
  private final int p;
  double[] factors;
  boolean nonNegative;

  /** R from two features and their absolute correlation. */
  public interface Entry {
    double of(int j, int k, double r);
  }

  public Oracle(Sample sample) {
    this.sample = sample;
    n = sample.y.length;
    p = sample.names.size();
    double total = Arrays.stream(sample.weights).sum();
    w = Arrays.stream(sample.weights).map(weight -> weight / total).toArray();
    z = new double[p][n];
    scale = new double[p];
    factors = DoubleStream.generate(() -> 1).limit(p).toArray();
    for (int j = 0; j < p; j++) {
      double mean = 0;
      for (int i = 0; i < n; i++) {
        mean += w[i] * sample.x[i][j];
      }
      for (int i = 0; i < n; i++) {
        z[j][i] = sample.x[i][j] - mean;
      }
      scale[j] = Math.sqrt(product(z[j], z[j]));
      for (int i = 0; i < n; i++) {
        z[j][i] = scale[j] > 0 ? z[j][i] / scale[j] : 0;
      }
    }
  }

  public static Entry entry(Similarity similarity) {
    return switch (similarity) {
      case RATIO -> (j, k, r) -> j == k ? 0 : r / Math.max(1e-14, 1 - r);
      case ABSOLUTE -> (j, k, r) -> r;
      case SQUARED -> (j, k, r) -> r * r;
      case IDENTITY -> (j, k, r) -> j == k ? 1 : 0;
      case GROUPS -> (j, k, r) -> j / 4 == k / 4 ? 1 : 0;
      default -> throw new IllegalArgumentException(similarity.name());
    };
  }

  double product(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += w[i] * a[i] * b[i];
    }
    return sum;
  }

  double correlation(int j, int k) {
    return product(z[j], z[k]);
  }

  double[] standardised(Equation equation) {
    double[] b = new double[p];
    equation
        .terms()
        .forEach(term -> b[term.attribute()] = term.coefficient() * scale[term.attribute()]);
    return b;
  }

  /** Returns each equation's mean for a row. */
  private double[] means(Model model, List<Equation> equations, int i) {
    double[] eta =
        equations.stream()
            .mapToDouble(
                equation ->
                    equation.intercept()
                        + equation.terms().stream()
                            .mapToDouble(term -> term.coefficient() * sample.x[i][term.attribute()])
                            .sum())
            .toArray();
    double total = Arrays.stream(eta).map(Math::exp).sum();
    return Arrays.stream(eta)
        .map(
            value ->
                switch (model.link()) {
                  case IDENTITY -> value;
                  case LOG -> Math.exp(value);
                  case LOGIT -> 1 / (1 + Math.exp(-value));
                  case SOFTMAX -> Math.exp(value) / total;
                })
        .toArray();
  }

  double[] residual(Model model, int c) {
    return residual(model, model.equations(), c);
  }

  private double[] residual(Model model, List<Equation> equations, int c) {
    return IntStream.range(0, n)
        .mapToDouble(
            i ->
                (model.link() != Link.SOFTMAX ? sample.y[i] : sample.y[i] == c ? 1 : 0)
                    - means(model, equations, i)[c])
        .toArray();
  }

  double coupling(double[] b, int j, Entry entry) {
    double sum = 0;
    for (int k = 0; k < p; k++) {
      sum +=
          b[k] == 0 ? 0 : entry.of(j, k, Math.abs(correlation(j, k))) * factors[k] * Math.abs(b[k]);
    }
    return sum;
  }

  /** Returns the objective of a linear or logistic model. */
  public double objective(Model model, Entry entry) {
    double[] residual = residual(model, 0);
    double value = 0;
    for (int i = 0; i < n; i++) {
      value +=
          w[i]
              * (model.link() == Link.IDENTITY
                  ? residual[i] * residual[i] / 2
                  : -Math.log(1 - Math.abs(residual[i])));
    }
    double[] b = standardised(model.equations().get(0));
    for (int j = 0; j < p; j++) {
      value += model.lambda() * Math.abs(b[j]) * (1 + model.alpha() / 2 * coupling(b, j, entry));
    }
    return value;
  }

  /** Returns the largest violation of stationarity over the intercepts and all features. */
  public double violation(Model model, Entry entry) {
    return violation(model, model.equations(), entry);
  }

  double violation(Model model, List<Equation> equations, Entry entry) {
    double worst = 0;
    for (int c = 0; c < equations.size(); c++) {
      double[] residual = residual(model, equations, c);
      double[] b = standardised(equations.get(c));
      worst =
          Math.max(
              worst, Math.abs(IntStream.range(0, n).mapToDouble(i -> w[i] * residual[i]).sum()));
      for (int j = 0; j < p; j++) {
        double gradient = product(z[j], residual);
        // A threshold is at least lambda times the factor, which spares most features their sum.
        boolean quiet = b[j] == 0 && Math.abs(gradient) <= model.lambda() * factors[j];
        double threshold =
            model.lambda() * factors[j] * (quiet ? 1 : 1 + model.alpha() * coupling(b, j, entry));
        worst =
            Math.max(
                worst,
                b[j] != 0
                    ? Math.abs(gradient - Math.signum(b[j]) * threshold)
                    : (nonNegative ? gradient : Math.abs(gradient)) - threshold);
      }
    }
    return worst;
  }

  /** Solves a linear system by Gauss-Jordan elimination, which suits a positive definite one. */
  static double[] solve(double[][] a, double[] b) {
    for (int i = 0; i < b.length; i++) {
      for (int k = 0; k < b.length; k++) {
        double ratio = k == i ? 0 : a[k][i] / a[i][i];
        for (int j = 0; j < b.length; j++) {
          a[k][j] -= ratio * a[i][j];
        }
        b[k] -= ratio * b[i];
      }
    }
    return IntStream.range(0, b.length).mapToDouble(i -> b[i] / a[i][i]).toArray();
  }

  /** Returns the standardised least-squares coefficients of some features. */
  double[] leastSquares(int[] features) {
    return solve(
        Arrays.stream(features)
            .mapToObj(j -> Arrays.stream(features).mapToDouble(k -> correlation(j, k)).toArray())
            .toArray(double[][]::new),
        Arrays.stream(features).mapToDouble(j -> product(z[j], sample.y)).toArray());
  }
}
