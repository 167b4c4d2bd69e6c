package org.iilasso.internal.performance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.family.ClassScorer;
import org.iilasso.internal.family.Concordance;
import org.iilasso.internal.math.Placements;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * The formula of each figure. The AUC and the concordance are means over pairs of rows, so each row
 * gets its first-order effect on them, whose mean is the figure.
 */
final class Statistics {
  /** A spread below this share of the sum of squares is rounding noise. */
  private static final double CONSTANT = 1e-12;

  /** Keeps the squared error of a wild extrapolation finite. */
  private static final double LARGEST_ERROR = 1e100;

  private static final double RULED_OUT = 1e-200;

  private final Truth truth;
  private final Forecast forecast;
  private final Partition batches;
  private final double[] y;
  private final double[] w;

  private Statistics(Truth truth, Forecast forecast) {
    this.truth = truth;
    this.forecast = forecast;
    batches = truth.batches;
    y = truth.rows.y;
    w = truth.rows.weights;
  }

  /** Returns the family's figures, the main one first. */
  static List<Statistic> of(Truth truth, Forecast forecast) {
    Statistics of = new Statistics(truth, forecast);
    return switch (truth.kind()) {
      case LINEAR -> List.of(of.r2(), of.rmse());
      case POISSON -> List.of(of.devianceExplained(), of.rmse());
      case LOGISTIC, MULTINOMIAL -> of.classes();
      case COX -> List.of(of.concordance());
    };
  }

  /** Returns a unit in which no square of a target overflows. */
  private double unit() {
    double largest = Arrays.stream(y).map(value -> Math.abs(value - y[0])).max().orElse(0);
    return largest > 0 ? largest : 1;
  }

  private IntToDoubleFunction squaredError(double unit) {
    return i -> w[i] * Math.min(LARGEST_ERROR, Math.pow((y[i] - forecast.values[0][i]) / unit, 2));
  }

  private Statistic r2() {
    double unit = unit();
    return new Statistic(
        Metric.R2,
        batches,
        sums -> explained(sums[1], sums[3] - sums[2] * sums[2] / sums[0], sums[3]),
        i -> w[i],
        squaredError(unit),
        i -> w[i] * (y[i] - y[0]) / unit,
        i -> w[i] * Math.pow((y[i] - y[0]) / unit, 2));
  }

  private static double explained(double left, double whole, double size) {
    return whole > CONSTANT * size ? 1 - left / whole : Double.NaN;
  }

  private Statistic rmse() {
    double unit = unit();
    return new Statistic(
        Metric.RMSE,
        batches,
        sums -> unit * Math.sqrt(sums[1] / sums[0]),
        i -> w[i],
        squaredError(unit));
  }

  /** The null deviance is that of one rate for all the rows, with their exposures. */
  private Statistic devianceExplained() {
    double[] mean = forecast.values[0];
    double largest = Arrays.stream(truth.rows.offsets).max().orElse(0);
    IntToDoubleFunction offset = i -> truth.rows.offset(i) - largest;
    return new Statistic(
        Metric.DEVIANCE_EXPLAINED,
        batches,
        sums -> explained(sums[1], sums[2] - times(sums[3], sums[3] / sums[4]), sums[3]),
        i -> w[i],
        i -> w[i] * deviance(y[i], mean[i]),
        i -> w[i] * (times(y[i], y[i]) - y[i] * offset.applyAsDouble(i)),
        i -> w[i] * y[i],
        i -> w[i] * Math.exp(offset.applyAsDouble(i)));
  }

  /**
   * Half of it. A model that has seen only zeros rules a count out, and then there is no figure.
   */
  private static double deviance(double count, double mean) {
    return count > 0 && mean < RULED_OUT
        ? Double.NaN
        : Math.min(LARGEST_ERROR, times(count, count) - times(count, mean) - count + mean);
  }

  /** Returns a count times the logarithm of a number. */
  private static double times(double count, double number) {
    return count > 0 ? count * Math.log(number) : 0;
  }

  private List<Statistic> classes() {
    int[] labels = forecast.labels();
    IntToDoubleFunction right = i -> labels[i] == y[i] ? 1 : 0;
    List<Statistic> all = new ArrayList<>();
    all.add(auc());
    all.add(Statistic.mean(Metric.ERROR, batches, i -> w[i], i -> 1 - right.applyAsDouble(i)));
    all.add(
        Statistic.mean(
            Metric.LOG_LOSS,
            batches,
            i -> w[i],
            i -> ClassScorer.logLoss(forecast.values[(int) y[i]][i])));
    if (truth.classes.length == 2) {
      int positive = truth.classes[1];
      all.add(Statistic.mean(Metric.SENSITIVITY, batches, i -> y[i] == positive ? w[i] : 0, right));
      all.add(Statistic.mean(Metric.SPECIFICITY, batches, i -> y[i] != positive ? w[i] : 0, right));
    }
    return all;
  }

  /** Averages each class's AUC against the rest, by the size of the class. */
  private Statistic auc() {
    double[] counted = new double[y.length];
    double[] effects = new double[y.length];
    for (int label : truth.classes) {
      Placements places = placements(truth, forecast, label);
      if (!(places.cases > 0 && places.controls > 0)) {
        continue;
      }
      double[] known = known(truth, forecast, label);
      double loss = 0;
      for (int i = 0; i < y.length; i++) {
        loss += y[i] == label ? known[i] * places.misordered[i] / places.cases : 0;
      }
      for (int i = 0; i < y.length; i++) {
        counted[i] += y[i] == label ? known[i] : 0;
        effects[i] +=
            known[i]
                * (y[i] == label
                    ? 1 - places.misordered[i]
                    : places.cases / places.controls * (loss - places.misordered[i]));
      }
    }
    return new Statistic(
        Metric.AUC, batches, sums -> sums[1] / sums[0], i -> counted[i], i -> effects[i]);
  }

  /** Returns the rows' weights, but 0 where the model that predicted a row did not know a class. */
  private static double[] known(Truth truth, Forecast forecast, int label) {
    double[] weights = truth.rows.weights.clone();
    Arrays.setAll(weights, i -> Double.isNaN(forecast.ranks[label][i]) ? 0 : weights[i]);
    return weights;
  }

  /** Two classes are both ranked by the second's probability, so that they have the same ties. */
  static Placements placements(Truth truth, Forecast forecast, int label) {
    double[] scores =
        truth.classes.length == 2 && label == truth.classes[0]
            ? Arrays.stream(forecast.ranks[truth.classes[1]]).map(rank -> -rank).toArray()
            : forecast.ranks[label];
    return new Placements(scores, i -> truth.rows.y[i] == label, known(truth, forecast, label));
  }

  private Statistic concordance() {
    Concordance pairs = new Concordance(truth.rows, forecast.values[0]);
    double whole = Vectors.sum(pairs.agreeing) / Vectors.sum(pairs.compared);
    return new Statistic(
        Metric.CONCORDANCE,
        batches,
        sums -> sums[1] / sums[0],
        i -> pairs.compared[i],
        i -> 2 * pairs.agreeing[i] - whole * pairs.compared[i]);
  }
}
