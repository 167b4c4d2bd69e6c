package org.iilasso.internal.performance;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * Resamples batches of rows with their predictions, and fits nothing again. For cross-validated
 * predictions it is the bootstrap of Tsamardinos, Greasidou and Borboudakis (Machine Learning,
 * 2018): the drawn rows choose a model, and the others score it.
 */
final class Bootstrap {
  /** More draws would add a fifth to the fit of a small table, and barely move an interval. */
  private static final int DRAWS_OF_FOLDS = 500;

  private static final int DRAWS_OF_COHORT = 2000;
  private static final double TAIL = 0.025;

  /** The draws of fewer batches than this have too few distinct values to show their tails. */
  private static final int FEW = 10;

  /** The scores of undrawn rows vary so many standard errors: the root of e - 1. */
  private static final double UNDRAWN = 1.31;

  /** A rival's loss must be lower by this share to win. */
  private static final double TIE = 1e-9;

  /** By draw, how often each batch is drawn. */
  private final double[][] drawn;

  /** By draw, how much each batch counts in the figure. */
  private final double[][] scored;

  final boolean outOfBag;
  private final int draws;

  /** The number of batches that have rows. */
  private final int units;

  /** The figure of each draw, and that of all draws' rows together. */
  record Draws(List<Double> values, double pooled) {}

  /**
   * Takes whether the predictions are cross-validated. The rows left out of a draw give an interval
   * that is a third wider, which allows for folds sharing their training rows.
   */
  Bootstrap(Partition rows, boolean outOfBag) {
    int batches = rows.count();
    this.outOfBag = outOfBag;
    draws = outOfBag ? DRAWS_OF_FOLDS : DRAWS_OF_COHORT;
    units = (int) Arrays.stream(rows.sizes()).filter(size -> size > 0).count();
    SplittableRandom random = new SplittableRandom(1);
    drawn = new double[draws][batches];
    scored = outOfBag ? new double[draws][batches] : drawn;
    for (int d = 0; d < draws; d++) {
      for (int b = 0; b < batches; b++) {
        drawn[d][random.nextInt(batches)]++;
      }
      for (int b = 0; outOfBag && b < batches; b++) {
        scored[d][b] = drawn[d][b] == 0 ? 1 : 0;
      }
    }
  }

  /**
   * Returns the model with the lowest loss in each draw.
   *
   * @param losses by model and batch; the first model wins ties
   * @param most only so many models, those that win most often, may win
   */
  int[] winners(List<double[]> losses, int most) {
    int[] winners = winners(losses, IntStream.range(0, losses.size()).toArray());
    double[] wins = new double[losses.size()];
    Arrays.stream(winners).forEach(model -> wins[model]++);
    return Arrays.stream(wins).filter(count -> count > 0).count() <= most
        ? winners
        : winners(losses, Arrays.stream(Ranking.largest(wins, most)).sorted().toArray());
  }

  private int[] winners(List<double[]> losses, int[] models) {
    // Summing all models' losses side by side is several times as fast as one model at a time.
    double[][] byBatch = new double[drawn[0].length][];
    Arrays.setAll(
        byBatch, b -> Arrays.stream(models).mapToDouble(model -> losses.get(model)[b]).toArray());
    int[] winners = new int[draws];
    double[] sums = new double[models.length];
    for (int d = 0; d < draws; d++) {
      Arrays.fill(sums, 0);
      for (int b = 0; b < byBatch.length; b++) {
        if (drawn[d][b] > 0) {
          Vectors.add(sums, drawn[d][b], byBatch[b], 0, sums.length);
        }
      }
      int best = 0;
      for (int m = 1; m < sums.length; m++) {
        best = sums[m] < sums[best] - TIE * Math.abs(sums[best]) ? m : best;
      }
      winners[d] = models[best];
    }
    return winners;
  }

  /** Scores each draw by the statistic that it is given. All of those share one formula. */
  Draws draw(IntFunction<Statistic> ofDraw) {
    double[] values = new double[draws];
    double[] pooled = new double[ofDraw.apply(0).sums(scored[0]).length];
    for (int d = 0; d < draws; d++) {
      double[] sums = ofDraw.apply(d).sums(scored[d]);
      values[d] = ofDraw.apply(d).of(sums);
      Vectors.add(pooled, 1, sums, 0, sums.length);
    }
    return new Draws(new DoubleList(values), ofDraw.apply(0).of(pooled));
  }

  /**
   * Returns the ends of the 95% interval of a value. On few batches it is at least Student's, and
   * it is infinite on two, which in cross-validation only mirror each other.
   */
  double[] interval(double value, List<Double> values) {
    double[] sorted =
        values.stream().mapToDouble(each -> each).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0 || units < 3) {
      return new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    double error =
        units < FEW
            ? deviation(sorted) * (outOfBag ? 1 / UNDRAWN : Math.sqrt(units / (units - 1.0)))
            : 0;
    double least = error > 0 ? Quantiles.student95(units - 1) * error : 0;
    return new double[] {
      Math.min(value - least, Quantiles.of(sorted, TAIL)),
      Math.max(value + least, Quantiles.of(sorted, 1 - TAIL))
    };
  }

  /**
   * Returns that of the middle 95% of some ascending values, as a ratio on few rows has wild tails.
   */
  private static double deviation(double[] sorted) {
    double low = Quantiles.of(sorted, TAIL);
    double width = Quantiles.of(sorted, 1 - TAIL) - low;
    double[] shares =
        Arrays.stream(sorted).map(each -> Math.max(0, Math.min(1, (each - low) / width))).toArray();
    double mean = Vectors.sum(shares) / shares.length;
    return width > 0
        ? width * Math.sqrt(Vectors.centredDot(shares, mean, shares) / shares.length)
        : 0;
  }
}
