package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.ModelKind;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * The rows of a numeric target, each less its subject's mean. Differences between subjects, which
 * can hide an effect in the plain rows, are then gone: the within estimator of panel data.
 */
final class WithinSubjects {
  /** The comparison gains little unless subjects add this much to the variance of their means. */
  private static final double WORTH_IT = 0.5;

  /** Centring fills a sparse table, which is too much memory beyond so many cells. */
  private static final long MOST_FILLED = 4_000_000;

  /** A standardised column that varies less than this within subjects is constant there. */
  private static final double CONSTANT = 1e-7;

  /** The positions among the training rows of those whose subject has more than one. */
  private final int[] repeated;

  private final Partition subjects;
  private final double[] weights;

  private WithinSubjects(Weighing plain) {
    Partition clusters = plain.dependence.clusters;
    int[] sizes = clusters.sizes();
    repeated = IntStream.range(0, clusters.rows()).filter(i -> sizes[clusters.of(i)] > 1).toArray();
    subjects = clusters.restrictedTo(repeated);
    weights = Vectors.gather(plain.design.weights(), repeated);
  }

  /** Returns nothing unless the residuals of a fit of the plain rows differ between subjects. */
  static Optional<Weighing> of(Baseline fit) {
    Weighing plain = fit.weighing;
    Observations data = plain.design.data();
    if (plain.training.family.kind() != ModelKind.LINEAR
        || data.study.subjects.length == 0
        || fit.split().between() * plain.dependence.rows
            < WORTH_IT * plain.dependence.clusters.count()
        || (!data.matrix.isDense() && (long) data.rows() * data.features() > MOST_FILLED)) {
      return Optional.empty();
    }
    return centred(plain);
  }

  /** Returns nothing unless the target and some feature vary within subjects. */
  static Optional<Weighing> centred(Weighing plain) {
    return new WithinSubjects(plain).weighing(plain);
  }

  private Optional<Weighing> weighing(Weighing plain) {
    Design design = plain.design;
    Observations data = design.data();
    int[] rows = Arrays.stream(repeated).map(i -> design.training().rows()[i]).toArray();
    double scale = plain.training.spec.response.scale;
    double[] y = centred(plain.training.targets.y, weights, 0, scale);
    if (Arrays.stream(y).allMatch(value -> value == 0)) {
      return Optional.empty();
    }
    Vectors.add(
        y,
        1,
        Vectors.gather(data.study.offsets, rows),
        0,
        data.study.offsets.length == 0 ? 0 : y.length);
    double[][] columns = new double[data.features()][];
    Arrays.setAll(columns, j -> column(design, rows, j));
    return Optional.of(plain.training.over(data.on(rows, columns, y)))
        .filter(fold -> !fold.isConstant())
        .map(
            fold ->
                new Weighing(
                    fold,
                    Dependence.ofCentred(fold.design, subjects),
                    plain.unit * fold.spec.response.scale / scale,
                    plain.gaps.on(repeated)))
        .filter(weighing -> weighing.logSearch >= 0);
  }

  /** A feature keeps its units and its mean, which for an indicator is its label's share. */
  private double[] column(Design design, int[] rows, int feature) {
    Interrupts.poll();
    if (design.scaling().isConstant(feature)) {
      return new double[rows.length];
    }
    double[] known = weights;
    if (design.data().hasMissing(feature)) {
      double[] given = design.data().matrix.column(feature);
      known =
          IntStream.range(0, rows.length)
              .mapToDouble(i -> Double.isNaN(given[rows[i]]) ? 0 : weights[i])
              .toArray();
    }
    return centred(
        design.training().column(feature).expanded(design.training().size()),
        known,
        design.scaling().mean(feature),
        1 / design.scaling().inverseScale(feature));
  }

  /**
   * Takes weights that are 0 for missing values. Those get their subject's mean, as that of all
   * rows would be far from the subject's others.
   */
  private double[] centred(double[] standardised, double[] known, double mean, double scale) {
    double[] values = Vectors.gather(standardised, repeated);
    double[] weighted = new double[values.length];
    Vectors.multiply(weighted, values, known);
    double[] sums = subjects.sums(weighted);
    double[] totals = subjects.sums(known);
    Arrays.setAll(
        values, i -> known[i] > 0 ? values[i] - sums[subjects.of(i)] / totals[subjects.of(i)] : 0);
    boolean varies = Arrays.stream(values).anyMatch(value -> Math.abs(value) > CONSTANT);
    Arrays.setAll(values, i -> varies ? mean + scale * values[i] : mean);
    return values;
  }
}
