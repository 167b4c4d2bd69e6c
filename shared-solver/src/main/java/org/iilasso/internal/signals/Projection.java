package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;

/**
 * A quadratic loss minimised over some features, the basis, with what each of many other features
 * would add. Taking a feature out of the basis is a rank-one update (the sweep operator), so trying
 * each in turn costs little.
 */
final class Projection {
  /** Added to the diagonal, as a share of it, so that a basis may hold copies. */
  private static final double JITTER = 1e-10;

  /**
   * A basis feature that the others explain to within this share leaves large rounding errors
   * behind.
   */
  private static final double DEPENDENT = 1e-6;

  /**
   * Minus the derivative and the second derivative by one more coefficient, once the basis has
   * adapted.
   */
  record Score(double gradient, double information) {}

  private final double[][] inverse;
  private final double[] diagonal;
  private final double[] coefficients;

  /**
   * By basis feature and other feature: the coefficient in the regression of the other on the
   * basis.
   */
  private final double[][] regressions;

  /** By basis feature and other feature: the entry of H. */
  private final double[][] cross;

  private final double[] gradients;
  private final double[] informations;
  private double explained;

  /** Takes a ridge penalty for each basis feature. */
  Projection(QuadraticLoss loss, int[] basis, double[] ridges, int[] features) {
    int size = basis.length;
    diagonal = loss.diagonal(basis);
    Cholesky factor = new Cholesky();
    for (int b = 0; b < size; b++) {
      appendWithJitter(factor, loss.cross(basis[b], Arrays.copyOf(basis, b + 1)), ridges[b]);
    }
    inverse = new double[size][size];
    cross = new double[size][];
    for (int b = 0; b < size; b++) {
      Interrupts.poll();
      inverse[b][b] = 1;
      factor.solve(inverse[b]);
      cross[b] = loss.cross(basis[b], features);
    }
    double[] linear = loss.linear(basis);
    coefficients = linear.clone();
    factor.solve(coefficients);
    explained = Vectors.dot(coefficients, linear);
    gradients = loss.linear(features);
    informations = loss.diagonal(features);
    regressions = new double[size][features.length];
    for (int b = 0; b < size; b++) {
      Vectors.combine(regressions[b], inverse[b], cross, size, features.length);
      Vectors.add(gradients, -coefficients[b], cross[b], 0, features.length);
      for (int k = 0; k < features.length; k++) {
        informations[k] -= regressions[b][k] * cross[b][k];
      }
    }
  }

  /**
   * Appends a column whose last entry is on the diagonal, and raises that until the matrix stays
   * positive definite.
   */
  static void appendWithJitter(Cholesky factor, double[] column, double ridge) {
    int last = column.length - 1;
    for (double jitter = JITTER * Math.max(column[last], JITTER);
        Double.isFinite(jitter);
        jitter *= 100) {
      double[] copy = column.clone();
      copy[last] += ridge + jitter;
      if (factor.append(copy)) {
        return;
      }
    }
    throw new IllegalStateException("The curvature of a refit is not a number.");
  }

  /**
   * Returns every feature's score if one of them were added to the basis, from which nothing has
   * been removed.
   *
   * @param entries that feature's entries of H with the others, which are overwritten
   */
  Score[] scoresWith(int feature, double[] entries) {
    for (int b = 0; b < cross.length; b++) {
      Vectors.add(entries, -cross[b][feature], regressions[b], 0, entries.length);
    }
    double inverseInformation = 1 / (informations[feature] + DEPENDENT);
    Score[] scores = new Score[entries.length];
    Arrays.setAll(
        scores,
        k ->
            new Score(
                gradients[k] - entries[k] * gradients[feature] * inverseInformation,
                Math.max(0, informations[k] - entries[k] * entries[k] * inverseInformation)));
    return scores;
  }

  /** Returns twice the fall of the loss that the basis gives with one more feature. */
  double explainedWith(int feature) {
    return explained
        + gradients[feature] * gradients[feature] / (informations[feature] + DEPENDENT);
  }

  Score score(int feature) {
    return new Score(gradients[feature], Math.max(0, informations[feature]));
  }

  /** Returns a feature's score if one basis feature were left out. */
  Score scoreWithout(int b, int feature) {
    double share = regressions[b][feature] / inverse[b][b];
    return new Score(
        gradients[feature] + share * coefficients[b],
        Math.max(0, informations[feature] + share * regressions[b][feature]));
  }

  /** Returns twice the fall of the loss that the basis gives without one of its features. */
  double explainedWithout(int b) {
    return explained - explainedBy(b);
  }

  /**
   * Returns twice the rise of the loss from leaving a basis feature out, which is Wald's statistic
   * for one row.
   */
  double explainedBy(int b) {
    return coefficients[b] * coefficients[b] / inverse[b][b];
  }

  /**
   * Returns the basis's coefficients, and then a given one for another feature, to which they have
   * adapted.
   */
  double[] coefficientsWith(int feature, double value) {
    double[] all = new double[coefficients.length + 1];
    Arrays.setAll(
        all,
        b -> b < coefficients.length ? coefficients[b] - value * regressions[b][feature] : value);
    return all;
  }

  /**
   * Takes a feature out of the basis; the others keep their numbers. Returns whether the projection
   * is still accurate.
   */
  boolean remove(int b) {
    double[] pivot = inverse[b].clone();
    explained = explainedWithout(b);
    for (int k = 0; k < gradients.length; k++) {
      Score score = scoreWithout(b, k);
      gradients[k] = score.gradient;
      informations[k] = score.information;
    }
    for (int c = 0; c < inverse.length; c++) {
      double share = pivot[c] / pivot[b];
      if (c != b && share != 0) {
        coefficients[c] -= share * coefficients[b];
        Vectors.add(regressions[c], -share, regressions[b], 0, gradients.length);
        Vectors.add(inverse[c], -share, pivot, 0, pivot.length);
        inverse[c][b] = 0;
      }
    }
    return pivot[b] * diagonal[b] * DEPENDENT < 1;
  }
}
