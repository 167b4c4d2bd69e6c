package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.ModelKind;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;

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
  private final double[] totals;

  private WithinSubjects(Weighing plain) {
    Partition clusters = plain.dependence.clusters;
    int[] sizes = clusters.sizes();
    repeated = IntStream.range(0, clusters.rows()).filter(i -> sizes[clusters.of(i)] > 1).toArray();
    subjects = clusters.restrictedTo(repeated);
    weights = Vectors.gather(plain.design.weights(), repeated);
    totals = subjects.sums(weights);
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
    return new WithinSubjects(plain).weighing(plain);
  }

  private Optional<Weighing> weighing(Weighing plain) {
    Design design = plain.design;
    Observations data = design.data();
    int[] rows = Arrays.stream(repeated).map(i -> design.training().rows()[i]).toArray();
    double scale = plain.training.spec.response.scale;
    double[] y = centred(plain.training.targets.y, 0, scale);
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
    Arrays.setAll(columns, j -> column(design, j));
    TrainingFold within =
        new TrainingFold(
            new FitSpec(data.on(rows, columns, y), plain.training.spec.settings),
            Split.whole(rows.length).training,
            design.caches().budget());
    return Optional.of(within)
        .filter(fold -> !fold.isConstant())
        .map(
            fold ->
                new Weighing(
                    fold,
                    Dependence.ofCentred(fold.design, subjects),
                    fold.spec.response.scale / scale))
        .filter(weighing -> weighing.logSearch >= 0);
  }

  /** A feature keeps its units and its mean, which for an indicator is its label's share. */
  private double[] column(Design design, int feature) {
    Interrupts.poll();
    return design.scaling().isConstant(feature)
        ? new double[repeated.length]
        : centred(
            design.training().column(feature).expanded(design.training().size()),
            design.scaling().mean(feature),
            1 / design.scaling().inverseScale(feature));
  }

  private double[] centred(double[] standardised, double mean, double scale) {
    double[] values = Vectors.gather(standardised, repeated);
    double[] weighted = new double[values.length];
    Vectors.multiply(weighted, values, weights);
    double[] sums = subjects.sums(weighted);
    Arrays.setAll(values, i -> values[i] - sums[subjects.of(i)] / totals[subjects.of(i)]);
    boolean varies = Arrays.stream(values).anyMatch(value -> Math.abs(value) > CONSTANT);
    Arrays.setAll(values, i -> varies ? mean + scale * values[i] : mean);
    return values;
  }
}
