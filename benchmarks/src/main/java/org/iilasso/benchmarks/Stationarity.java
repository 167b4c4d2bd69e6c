package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures how far Lasso solutions are from stationarity, in the same plain way for both sides. */
final class Stationarity {
  private final Workload data;
  private final double[] means;
  private final double[] deviations;

  Stationarity(Workload data) {
    this.data = data;
    means = new double[data.features];
    deviations = new double[data.features];
    for (int i = 0; i < data.rows(); i++) {
      for (int t = 0; t < data.values[i].length; t++) {
        means[data.feature(i, t)] += data.values[i][t] / data.rows();
        deviations[data.feature(i, t)] += data.values[i][t] * data.values[i][t] / data.rows();
      }
    }
    Arrays.setAll(deviations, j -> Math.sqrt(Math.max(0, deviations[j] - means[j] * means[j])));
  }

  /** Returns the largest violation along a path, on standardised features. */
  double largest(List<Coefficients> path, double[] lambdas) {
    return IntStream.range(0, lambdas.length)
        .parallel()
        .mapToDouble(t -> violation(path.get(t), lambdas[t]))
        .max()
        .orElseThrow();
  }

  private double violation(Coefficients model, double lambda) {
    double[][] predictors =
        IntStream.range(0, model.intercepts.length)
            .mapToObj(c -> model.predict(data, c))
            .toArray(double[][]::new);
    double worst = 0;
    for (int c = 0; c < predictors.length; c++) {
      double[] products = new double[data.features];
      double total = 0;
      for (int i = 0; i < data.rows(); i++) {
        double residual = residual(predictors, c, i) / data.rows();
        total += residual;
        for (int t = 0; t < data.values[i].length; t++) {
          products[data.feature(i, t)] += residual * data.values[i][t];
        }
      }
      worst = Math.max(worst, Math.abs(total));
      double[] b = model.dense(c, data.features);
      for (int j = 0; j < b.length; j++) {
        double gradient = deviations[j] > 0 ? (products[j] - means[j] * total) / deviations[j] : 0;
        worst =
            Math.max(
                worst,
                b[j] == 0
                    ? Math.abs(gradient) - lambda
                    : Math.abs(gradient - Math.copySign(lambda, b[j])));
      }
    }
    return worst;
  }

  private double residual(double[][] predictors, int c, int i) {
    if (data.classes <= 2) {
      return data.y[i]
          - (data.classes == 0 ? predictors[0][i] : 1 / (1 + Math.exp(-predictors[0][i])));
    }
    return (data.y[i] == c ? 1 : 0)
        - 1
            / Arrays.stream(predictors)
                .mapToDouble(other -> Math.exp(other[i] - predictors[c][i]))
                .sum();
  }
}
