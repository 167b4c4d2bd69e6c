package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.ModelKind;

/** Textbook matrix algebra and regression, which share no code with the solver. */
final class Algebra {
  private Algebra() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  static double[] vector(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }

  static double[][] matrix(int size, ToDoubleBiFunction<Integer, Integer> entry) {
    return IntStream.range(0, size)
        .mapToObj(a -> vector(size, b -> entry.applyAsDouble(a, b)))
        .toArray(double[][]::new);
  }

  /** Returns a row of one of Walsh's columns of 1 and -1, which are exactly uncorrelated. */
  static double wave(int column, int row) {
    return 1 - 2 * (Integer.bitCount(row & column) % 2);
  }

  static double[] standardised(double[] x) {
    double mean = Arrays.stream(x).average().orElseThrow();
    double[] centred = vector(x.length, i -> x[i] - mean);
    double deviation = Math.sqrt(dot(centred, centred) / x.length);
    return vector(x.length, i -> centred[i] / deviation);
  }

  /** Inverts a positive definite matrix by Gauss and Jordan's elimination. */
  static double[][] inverse(double[][] matrix) {
    double[][] copy = matrix(matrix.length, (a, b) -> matrix[a][b]);
    eliminate(copy);
    return copy;
  }

  static double logDeterminant(double[][] matrix) {
    return eliminate(matrix(matrix.length, (a, b) -> matrix[a][b]));
  }

  private static double eliminate(double[][] m) {
    double log = 0;
    for (int k = 0; k < m.length; k++) {
      double[] own = m[k];
      double pivot = own[k];
      log += Math.log(pivot);
      own[k] = 1;
      Arrays.setAll(own, b -> own[b] / pivot);
      for (int a = 0; a < m.length; a++) {
        double[] row = m[a];
        double factor = row[k];
        if (a != k) {
          row[k] = 0;
          Arrays.setAll(row, b -> row[b] - factor * own[b]);
        }
      }
    }
    return log;
  }

  /** A linear, logistic or Poisson regression with an intercept, by Newton's method. */
  static final class Regression {
    /** The intercept's column comes first. */
    final double[][] x;

    final double[] coefficients;
    final double[] residuals;
    final double[] variances;

    /** Minus the second derivative of the log posterior. */
    double[][] information;

    double logPosterior;

    /** Takes the precision of each slope's prior, and how much each row counts. */
    Regression(
        ModelKind kind,
        double[] y,
        double precision,
        IntToDoubleFunction weight,
        double[]... columns) {
      x =
          Stream.concat(Stream.of(vector(y.length, i -> 1)), Stream.of(columns))
              .toArray(double[][]::new);
      coefficients = new double[x.length];
      residuals = new double[y.length];
      variances = new double[y.length];
      double[] w = vector(y.length, weight);
      for (double gain = 1; gain > 1e-18; ) {
        logPosterior =
            -precision * (dot(coefficients, coefficients) - Math.pow(coefficients[0], 2)) / 2;
        for (int i = 0; i < y.length; i++) {
          double eta = dot(row(i), coefficients);
          double mean =
              kind == ModelKind.LINEAR
                  ? eta
                  : kind == ModelKind.POISSON ? Math.exp(eta) : 1 / (1 + Math.exp(-eta));
          residuals[i] = y[i] - mean;
          variances[i] =
              kind == ModelKind.LINEAR ? 1 : kind == ModelKind.POISSON ? mean : mean * (1 - mean);
          logPosterior +=
              w[i]
                  * (y[i] * eta
                      - (kind == ModelKind.LINEAR
                          ? eta * eta / 2
                          : kind == ModelKind.POISSON ? mean : Math.log1p(Math.exp(eta))));
        }
        double[][] curved =
            Stream.of(x)
                .map(column -> vector(y.length, i -> w[i] * variances[i] * column[i]))
                .toArray(double[][]::new);
        information =
            matrix(
                x.length, (a, b) -> dot(curved[a], x[b]) + (a.equals(b) && a > 0 ? precision : 0));
        double[] weighted = vector(y.length, i -> w[i] * residuals[i]);
        double[] gradient =
            vector(x.length, a -> dot(x[a], weighted) - (a > 0 ? precision * coefficients[a] : 0));
        double[] step = times(inverse(information), gradient);
        gain = dot(step, gradient);
        double length = kind == ModelKind.LINEAR ? 1 : 1 / Math.max(1, Math.sqrt(dot(step, step)));
        Arrays.setAll(coefficients, a -> coefficients[a] + length * step[a]);
      }
    }

    /** Fits without a prior, and counts each row once. */
    Regression(ModelKind kind, double[] y, double[]... columns) {
      this(kind, y, 0, i -> 1, columns);
    }

    double[] row(int i) {
      double[] row = new double[x.length];
      Arrays.setAll(row, a -> x[a][i]);
      return row;
    }

    double squares() {
      return dot(residuals, residuals);
    }
  }
}
