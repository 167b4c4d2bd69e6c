package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.internal.design.RowSet;
import org.iilasso.internal.design.Scaling;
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
  private final List<Block> blocks;
  private final Exclusions exclusions;

  /** The fit under the priors of the signals, which is finite even on separable classes. */
  private final Baseline tamed;

  private final Baseline free;

  /** The attributes whose effects cannot be told from those of others, as if nested in them. */
  private final BitSet aliased = new BitSet();

  /** The same fit without the rows at some positions, if there are enough others. */
  private final Map<BitSet, Optional<Effects>> parts = new HashMap<>();

  Effects(Weighing weighing, List<Block> blocks) {
    this.weighing = weighing;
    this.blocks = blocks;
    exclusions = new Exclusions(weighing);
    tamed = Baseline.of(weighing, blocks);
    free = tamed.widened(FLAT);
    List<Block> all = Stream.concat(weighing.fixed().stream(), blocks.stream()).toList();
    Projection none = new Projection(new LeastSquares(weighing.space, weighing.design.weights()));
    int[] columns = columns(all.stream());
    if (none.with(columns, c -> 0).basis.length < columns.length) {
      for (Block block : blocks) {
        Projection others = none.with(columns(all.stream().filter(b -> !b.equals(block))), c -> 0);
        int rank = others.with(columns(Stream.of(block)), c -> 0).basis.length;
        aliased.set(block.attribute, rank < others.basis.length + block.features.length);
      }
    }
  }

  private int[] columns(Stream<Block> blocks) {
    return blocks
        .flatMapToInt(block -> Arrays.stream(block.features))
        .map(feature -> weighing.space.of(feature, 0))
        .toArray();
  }

  /**
   * Returns the estimates of one of the blocks, by vector, from the rows that lack no value which
   * bears on it.
   */
  List<Finding.Estimate> of(Block block) {
    BitSet gaps = exclusions.forEffect(block, tamed).skipped();
    return gaps.isEmpty()
        ? onAllRows(block)
        : parts
            .computeIfAbsent(gaps, this::without)
            .map(part -> part.onAllRows(again(part.weighing, block)))
            .orElse(List.of());
  }

  /** Returns whether a block's effect may hold part of another's that has missing values. */
  boolean isEntangled(Block block) {
    return exclusions.forEffect(block, tamed).isEntangled();
  }

  private Optional<Effects> without(BitSet positions) {
    return weighing
        .without(positions, blocks.stream().mapToInt(block -> block.attribute))
        .map(
            part ->
                new Effects(
                    part,
                    blocks.stream()
                        .map(block -> again(part, block))
                        .filter(block -> block.features.length > 0)
                        .toList()));
  }

  /** On other rows, other labels may be the commonest or too rare. */
  private static Block again(Weighing part, Block block) {
    return part.block(block.attribute, block.vectors, block.deviation);
  }

  private List<Finding.Estimate> onAllRows(Block block) {
    return aliased.get(block.attribute)
        ? List.of()
        : Arrays.stream(block.coordinates)
            .mapToObj(c -> estimate(block, c))
            .filter(estimate -> Double.isFinite(estimate.value()) || !hasNoContrast(estimate))
            .sorted(Comparator.comparingInt(Finding.Estimate::vector))
            .toList();
  }

  private Finding.Estimate estimate(Block block, int coordinate) {
    int feature = weighing.space.feature(coordinate);
    int vector = weighing.space.vector(coordinate);
    int reference =
        weighing.schema.width(block.attribute) > 1 ? weighing.reference(block.attribute) : -1;
    Scaling scaling = weighing.design.scaling();
    // The reference has a coefficient of its own where there are rare labels, which have none.
    Map<Integer, Double> contrast =
        new HashMap<>(Map.of(coordinate, scaling.inverseScale(feature)));
    if (reference >= 0) {
      contrast.put(weighing.space.of(reference, vector), -scaling.inverseScale(reference));
    }
    double value = value(free, contrast);
    double margin = margin(free, contrast, feature);
    double low = value - margin;
    double high = value + margin;
    if (!free.equals(tamed)) {
      double cautious = value(tamed, contrast);
      if (!(margin < UNLIMITED * block.deviation * scaling.inverseScale(feature))) {
        value = Math.copySign(Double.POSITIVE_INFINITY, cautious);
        low = Double.NEGATIVE_INFINITY;
        high = Double.POSITIVE_INFINITY;
      }
      // Near separation Wald's interval reaches far too close to 0 (Hauck and Donner, JASA, 1977).
      // The shrunk fit then gives the better bound on that side.
      double bound = Math.abs(cautious) - margin(tamed, contrast, feature);
      if (bound > 0 && cautious > 0 && bound < value) {
        low = Math.max(low, bound);
      } else if (bound > 0 && cautious < 0 && -bound > value) {
        high = Math.min(high, -bound);
      }
    }
    double unit = weighing.unit;
    return new Finding.Estimate(feature, reference, vector, unit * value, unit * low, unit * high);
  }

  /**
   * Returns whether a label and its reference both lack the class, or both have nothing else. Only
   * the prior would then tell them apart.
   */
  private boolean hasNoContrast(Finding.Estimate estimate) {
    if (estimate.reference() < 0 || estimate.reference() == estimate.feature()) {
      return false;
    }
    double[] residual = tamed.rows().residual[estimate.vector()];
    RowSet rows = weighing.design.training();
    double[] own = rows.column(estimate.feature()).expanded(residual.length);
    double[] other = rows.column(estimate.reference()).expanded(residual.length);
    return IntStream.range(0, residual.length)
            .filter(i -> own[i] > 0 || other[i] > 0)
            .mapToObj(i -> residual[i] > 0)
            .distinct()
            .count()
        == 1;
  }

  /** Returns a weighted sum of coefficients. */
  private static double value(Baseline fit, Map<Integer, Double> contrast) {
    return contrast.entrySet().stream()
        .mapToDouble(term -> term.getValue() * fit.projection.coefficient(term.getKey()))
        .sum();
  }

  /** Returns half the width of the interval of such a sum, which is mainly about one feature. */
  private double margin(Baseline fit, Map<Integer, Double> contrast, int feature) {
    Dependence dependence = weighing.dependence;
    double unit = weighing.design.scaling().inverseScale(feature);
    double[] weights =
        Arrays.stream(fit.projection.basis)
            .mapToDouble(c -> contrast.getOrDefault(c, 0.0) / unit)
            .toArray();
    double[] solved = fit.projection.solve(weights);
    double own = Vectors.dot(weights, solved);
    int[] features = {feature};
    double effect = dependence.designEffect(features, fit.split());
    double variance = own * fit.dispersion() * effect / dependence.rows;
    boolean estimated = weighing.training.family.hasFreeVariance();
    if (estimated) {
      double rows = dependence.rows / Math.max(1, effect);
      boolean clustered = dependence.units.count() < dependence.units.rows();
      variance =
          Math.max(
              variance * rows / Math.max(1, rows - fit.size()),
              sandwich(fit, solved, own) * (clustered ? 1 : effect));
    }
    double freedom =
        estimated || effect != 1
            ? dependence.degreesOfFreedom(features, fit.split(), fit.size())
            : Double.POSITIVE_INFINITY;
    return Quantiles.student95(freedom) * Math.sqrt(variance) * unit;
  }

  /**
   * Returns the sum of the squares by which leaving out each row or subject would move a
   * coefficient. This is the estimate HC3 of MacKinnon and White (Journal of Econometrics, 1985),
   * with the leverage from the other coefficients taken as its mean.
   *
   * @param inverse the inverse curvature times the coefficient's weights
   * @param diagonal the product of that with the weights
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
