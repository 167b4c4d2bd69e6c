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

/**
 * Resamples batches of rows with their predictions, and fits nothing again. For cross-validated
 * predictions it is the bootstrap of Tsamardinos, Greasidou and Borboudakis (Machine Learning,
 * 2018): the drawn rows choose a model, and the others score it.
 */
final class Bootstrap {
  private static final int DRAWS = 1000;
  private static final double TAIL = 0.025;

  /** A rival's loss must be lower by this share to win. */
  private static final double TIE = 1e-9;

  /** By draw, how often each batch is drawn. */
  private final double[][] drawn;

  /** By draw, how much each batch counts in the figure. */
  private final double[][] scored;

  /**
   * Widens the ordinary bootstrap's interval as Student's t does, as it is too short on few units.
   */
  private final double stretch;

  /** The figure of each draw, and that of all draws' rows together. */
  record Draws(List<Double> values, double pooled) {}

  /**
   * Takes whether the predictions are cross-validated. The rows left out of a draw give an interval
   * that is a third wider, which allows for folds sharing their training rows.
   */
  Bootstrap(int batches, boolean outOfBag) {
    SplittableRandom random = new SplittableRandom(1);
    drawn = new double[DRAWS][batches];
    scored = outOfBag ? new double[DRAWS][batches] : drawn;
    for (int d = 0; d < DRAWS; d++) {
      for (int b = 0; b < batches; b++) {
        drawn[d][random.nextInt(batches)]++;
      }
      for (int b = 0; outOfBag && b < batches; b++) {
        scored[d][b] = drawn[d][b] == 0 ? 1 : 0;
      }
    }
    stretch =
        outOfBag || batches < 2
            ? 1
            : Quantiles.student95(batches - 1)
                / Quantiles.student95(Double.POSITIVE_INFINITY)
                * Math.sqrt(batches / (batches - 1.0));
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
    int[] winners = new int[DRAWS];
    for (int d = 0; d < DRAWS; d++) {
      double least = Double.NaN;
      for (int model : models) {
        double loss = Vectors.dot(losses.get(model), drawn[d]);
        if (!(loss >= least - TIE * Math.abs(least))) {
          least = loss;
          winners[d] = model;
        }
      }
    }
    return winners;
  }

  /** Scores each draw by the statistic that it is given. All of those share one formula. */
  Draws draw(IntFunction<Statistic> ofDraw) {
    double[] values = new double[DRAWS];
    double[] pooled = new double[ofDraw.apply(0).sums(scored[0]).length];
    for (int d = 0; d < DRAWS; d++) {
      double[] sums = ofDraw.apply(d).sums(scored[d]);
      values[d] = ofDraw.apply(d).of(sums);
      Vectors.add(pooled, 1, sums, 0, sums.length);
    }
    return new Draws(new DoubleList(values), ofDraw.apply(0).of(pooled));
  }

  /** Returns the ends of the 95% interval of a value; infinite if no draw gives the figure. */
  double[] interval(double value, List<Double> draws) {
    double[] sorted =
        draws.stream().mapToDouble(each -> each).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    return new double[] {
      value - stretch * Math.max(0, value - Quantiles.of(sorted, TAIL)),
      value + stretch * Math.max(0, Quantiles.of(sorted, 1 - TAIL) - value)
    };
  }
}
