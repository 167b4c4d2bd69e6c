package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;

/**
 * A rough measure of a feature's effect in the rows that have it, for gaps that go with the target,
 * as when one class nearly lacks the feature. A fit of all rows is then far off in those rows, and
 * shows next to nothing of the effect.
 *
 * @param statistic its chi-squared statistic in those rows
 * @param odds how many times as much the other rows have to explain, up to its number of rows
 */
record HiddenEffect(double statistic, double odds) {
  /** A unit vector with less than this left after a projection has no direction of its own. */
  private static final double SPENT = 1e-6;

  /** Returns whether a vector's residuals differ beyond chance where an attribute is missing. */
  static boolean isPossible(Baseline fit, int attribute, int vector) {
    BitSet gaps = fit.weighing.gaps.of(attribute);
    if (gaps.isEmpty()) {
      return false;
    }
    double[] weights = fit.weighing.design.weights();
    double[] residual = fit.rows().residual[vector];
    double share = 0;
    double sum = 0;
    for (int i = gaps.nextSetBit(0); i >= 0; i = gaps.nextSetBit(i + 1)) {
      share += weights[i];
      sum += residual[i];
    }
    return sum * sum > Gaps.BEYOND_CHANCE * share * (1 - share) * Vectors.dot(residual, residual);
  }

  /** Returns the strongest of an attribute's features. */
  static HiddenEffect ofAttribute(Baseline fit, int attribute, int vector) {
    return fit.weighing
        .probes(attribute)
        .mapToObj(feature -> of(fit, feature, vector))
        .max(Comparator.comparingDouble(HiddenEffect::statistic))
        .orElse(new HiddenEffect(0, 0));
  }

  /**
   * Takes a fit without the feature. Least squares on its predictor and its curvature stands in for
   * a refit to the feature's rows.
   */
  static HiddenEffect of(Baseline fit, int feature, int vector) {
    Weighing weighing = fit.weighing;
    double[] weights = weighing.design.weights();
    BitSet gaps = weighing.gaps.of(weighing.schema.attributeOf(feature));
    RowState rows = fit.rows();
    double[] roots = new double[weights.length];
    double[] residual = new double[weights.length];
    double[] curvature = new double[weights.length];
    double elsewhere = 0;
    for (int i = 0; i < roots.length; i++) {
      residual[i] = rows.residual[vector][i] / weights[i];
      curvature[i] = rows.curvature[vector][i] / weights[i];
      roots[i] = gaps.get(i) ? 0 : Math.sqrt(weights[i]);
      elsewhere += gaps.get(i) ? residual[i] * rows.residual[vector][i] : 0;
    }
    List<double[]> basis = new ArrayList<>();
    for (double[] known :
        List.of(weighing.space.ones().expanded(roots.length), rows.predictor[vector], curvature)) {
      basis.add(unit(rest(known, roots, basis)));
    }
    double[] own = weighing.design.training().column(feature).expanded(roots.length);
    double[] left = rest(residual, roots, basis);
    double correlation = Vectors.dot(unit(rest(own, roots, basis)), unit(left));
    double count = weighing.dependence.rows * Vectors.dot(roots, roots);
    double odds = elsewhere / (Vectors.dot(left, left) + Double.MIN_NORMAL);
    return new HiddenEffect(count * correlation * correlation, Math.min(count, odds));
  }

  /** Returns weighted values less their projection on an orthonormal basis, or else zeros. */
  private static double[] rest(double[] values, double[] roots, List<double[]> basis) {
    double[] rest = new double[values.length];
    Vectors.multiply(rest, values, roots);
    double before = Vectors.dot(rest, rest);
    basis.forEach(axis -> Vectors.add(rest, -Vectors.dot(axis, rest), axis, 0, rest.length));
    return Vectors.dot(rest, rest) > SPENT * SPENT * before ? rest : new double[rest.length];
  }

  private static double[] unit(double[] values) {
    double length = Math.sqrt(Vectors.dot(values, values)) + Double.MIN_NORMAL;
    return Arrays.stream(values).map(value -> value / length).toArray();
  }
}
