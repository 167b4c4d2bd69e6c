package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Vectors;

/**
 * The coefficients of some blocks fitted together without shrinkage, with 95% intervals. A variance
 * is the family's own times the design effect. For numbers and counts, whose noise may be uneven, a
 * sandwich estimate takes its place if that is larger.
 */
final class Effects {
  /** A prior that is this many times wider moves no coefficient that the data determines. */
  private static final double FLAT = 1e4;

  /** A standard error of this many prior deviations means that the data sets no limit. */
  private static final double UNLIMITED = 30;

  /** A row counts as having at most this leverage, which keeps its part finite. */
  private static final double MOST_LEVERAGE = 0.9;

  private final Weighing weighing;

  /** The fit under the priors of the signals, which is finite even on separable classes. */
  private final Baseline tamed;

  private final Baseline free;

  Effects(Weighing weighing, List<Block> blocks) {
    this.weighing = weighing;
    tamed = Baseline.of(weighing, blocks);
    free = tamed.widened(FLAT);
  }

  /** Returns the estimates of one of the blocks, by vector. */
  List<Finding.Estimate> of(Block block) {
    return Arrays.stream(block.coordinates)
        .filter(c -> free.projection.position(c) >= 0 && tamed.projection.position(c) >= 0)
        .mapToObj(c -> estimate(block, c))
        .sorted(Comparator.comparingInt(Finding.Estimate::vector))
        .toList();
  }

  private Finding.Estimate estimate(Block block, int coordinate) {
    int feature = weighing.space.feature(coordinate);
    double value = free.projection.coefficient(coordinate);
    double margin = margin(free, coordinate);
    double low = value - margin;
    double high = value + margin;
    if (!free.equals(tamed)) {
      double cautious = tamed.projection.coefficient(coordinate);
      if (!(margin < UNLIMITED * block.deviation)) {
        value = Math.copySign(Double.POSITIVE_INFINITY, cautious);
        low = Double.NEGATIVE_INFINITY;
        high = Double.POSITIVE_INFINITY;
      }
      // Near separation Wald's interval reaches far too close to 0 (Hauck and Donner, JASA, 1977).
      // The shrunk fit then gives the better bound on that side.
      double bound = Math.abs(cautious) - margin(tamed, coordinate);
      if (bound > 0 && cautious > 0 && bound < value) {
        low = Math.max(low, bound);
      } else if (bound > 0 && cautious < 0 && -bound > value) {
        high = Math.min(high, -bound);
      }
    }
    return new Finding.Estimate(
        feature,
        weighing.schema.width(block.attribute) > 1 ? weighing.reference(block.attribute) : -1,
        weighing.space.vector(coordinate),
        value,
        low,
        high);
  }

  /** Returns half the width of the interval. */
  private double margin(Baseline fit, int coordinate) {
    Dependence dependence = weighing.dependence;
    int at = fit.projection.position(coordinate);
    int[] features = {weighing.space.feature(coordinate)};
    double[] inverse = fit.projection.inverseRow(at);
    double effect = dependence.designEffect(features, fit.correlation());
    double rows = dependence.rows / effect;
    boolean estimated = weighing.training.family.hasFreeVariance();
    double variance =
        inverse[at] * fit.dispersion() / (estimated ? Math.max(1, rows - fit.size()) : rows);
    if (estimated) {
      boolean clustered = dependence.units.count() < dependence.units.rows();
      variance = Math.max(variance, sandwich(fit, inverse, inverse[at]) * (clustered ? 1 : effect));
    }
    double freedom =
        estimated || effect > 1
            ? dependence.degreesOfFreedom(features, fit.correlation(), fit.size())
            : Double.POSITIVE_INFINITY;
    return Quantiles.student95(freedom) * Math.sqrt(variance);
  }

  /**
   * Returns the sum of the squares by which leaving out each row or subject would move a
   * coefficient. This is the estimate HC3 of MacKinnon and White (Journal of Econometrics, 1985),
   * with the leverage from the other coefficients taken as its mean.
   *
   * @param inverse the coefficient's row of the inverse curvature
   * @param diagonal its own entry in that row
   */
  private double sandwich(Baseline fit, double[] inverse, double diagonal) {
    RowState rows = fit.rows();
    double[] direction = fit.direction(inverse)[0];
    double[] weights = weighing.design.weights();
    double[] parts = new double[weights.length];
    double[] leverage = new double[weights.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = direction[i] * rows.residual[0][i];
      leverage[i] =
          weights[i] * (fit.size() - 1)
              + rows.curvature[0][i] * direction[i] * direction[i] / diagonal;
    }
    double[] sums = weighing.dependence.units.sums(parts);
    double[] leverages = weighing.dependence.units.sums(leverage);
    Arrays.setAll(sums, unit -> sums[unit] / (1 - Math.min(MOST_LEVERAGE, leverages[unit])));
    return Vectors.dot(sums, sums);
  }
}
