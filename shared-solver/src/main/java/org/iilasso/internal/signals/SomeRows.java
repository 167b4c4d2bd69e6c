package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;

/**
 * What one vector of a fit leaves unexplained in some of its rows. Least squares on its predictor
 * and its curvature stands in for a refit to those rows.
 */
final class SomeRows {
  /** Values with less than this share of their squares left by a projection have none left. */
  private static final double SPENT = 1e-12;

  private final Weighing weighing;

  /** The roots of the rows' weights, and 0 for the other rows. */
  private final double[] roots;

  private final List<double[]> orthonormal = new ArrayList<>();
  private final double[] left;

  /** Takes the positions of the other rows. */
  SomeRows(Baseline fit, int vector, BitSet skipped) {
    weighing = fit.weighing;
    double[] weights = weighing.design.weights();
    RowState rows = fit.rows();
    roots = new double[weights.length];
    double[] residual = new double[weights.length];
    double[] curvature = new double[weights.length];
    for (int i = 0; i < roots.length; i++) {
      residual[i] = rows.residual[vector][i] / weights[i];
      curvature[i] = rows.curvature[vector][i] / weights[i];
      roots[i] = skipped.get(i) ? 0 : Math.sqrt(weights[i]);
    }
    for (double[] known :
        List.of(weighing.space.ones().expanded(roots.length), rows.predictor[vector], curvature)) {
      orthonormal.add(unit(rest(known)));
    }
    left = rest(residual);
  }

  /** Returns the weighted sum of the squares that are left. */
  double unexplained() {
    return Vectors.dot(left, left);
  }

  /** Returns a feature's chi-squared statistic for explaining them. */
  double statistic(int feature) {
    double correlation = correlation(feature);
    return weighing.dependence.rows * Vectors.dot(roots, roots) * correlation * correlation;
  }

  /** Returns a feature's partial correlation with them. */
  double correlation(int feature) {
    double[] own = weighing.design.training().column(feature).expanded(roots.length);
    return Vectors.dot(unit(rest(own)), unit(left));
  }

  private double[] rest(double[] values) {
    double[] rest = new double[values.length];
    Vectors.multiply(rest, values, roots);
    double before = Vectors.dot(rest, rest);
    orthonormal.forEach(axis -> Vectors.add(rest, -Vectors.dot(axis, rest), axis, 0, rest.length));
    return Vectors.dot(rest, rest) > SPENT * before ? rest : new double[rest.length];
  }

  private static double[] unit(double[] values) {
    double length = Math.sqrt(Vectors.dot(values, values)) + Double.MIN_NORMAL;
    return Arrays.stream(values).map(value -> value / length).toArray();
  }
}
