package org.iilasso.internal.performance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.iilasso.ModelKind;
import org.iilasso.Performance;
import org.iilasso.internal.family.KaplanMeier;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Vectors;

/** Sets predictions beside what was observed. */
final class Calibration {
  private static final int MOST_GROUPS = 10;
  private static final int ROWS_A_GROUP = 12;

  /** A smaller group would be close to a row, which a model does not keep. */
  private static final int FEWEST_ROWS = 5;

  private static final int MOST_STEPS = 100;
  private static final double CONVERGED = 1e-10;

  private final Truth truth;
  private final double[] w;
  private final double[] predicted;
  private final double[] observed;

  Calibration(Truth truth, Forecast forecast) {
    this.truth = truth;
    w = truth.rows.weights;
    double[] y = truth.rows.y;
    if (truth.classes.length == 0) {
      predicted = forecast.values[0];
      observed = y;
    } else {
      int[] labels = forecast.labels();
      if (truth.classes.length == 2) {
        Arrays.fill(labels, truth.classes[1]);
      }
      predicted =
          IntStream.range(0, y.length).mapToDouble(i -> forecast.values[labels[i]][i]).toArray();
      observed = IntStream.range(0, y.length).mapToDouble(i -> y[i] == labels[i] ? 1 : 0).toArray();
    }
  }

  List<Performance.Group> groups() {
    return groups(predicted, w, rows -> mean(observed, w, rows));
  }

  /** Returns groups by the predicted probability of an event by a time. */
  static List<Performance.Group> ofSurvival(Truth truth, double[] risks, double time) {
    return groups(
        risks,
        truth.rows.weights,
        rows -> 1 - KaplanMeier.of(truth.rows.on(rows), List.of()).at(time));
  }

  private static List<Performance.Group> groups(
      double[] predicted, double[] w, ToDoubleFunction<int[]> observed) {
    return Quantiles.groups(
            predicted, Math.max(1, Math.min(MOST_GROUPS, predicted.length / ROWS_A_GROUP)))
        .stream()
        .filter(rows -> rows.length >= FEWEST_ROWS)
        .<Performance.Group>map(
            rows ->
                new PerformanceValue.GroupValue(
                    rows.length, mean(predicted, w, rows), observed.applyAsDouble(rows)))
        .filter(group -> Double.isFinite(group.observed()))
        .toList();
  }

  private static double mean(double[] values, double[] w, int[] rows) {
    double[] own = Vectors.gather(w, rows);
    return Vectors.dot(Vectors.gather(values, rows), own) / Vectors.sum(own);
  }

  /** Returns the figures that say whether predictions are too extreme, or too high or low. */
  List<Statistic> statistics() {
    List<Statistic> all = new ArrayList<>();
    if (truth.kind() != ModelKind.MULTINOMIAL && truth.kind() != ModelKind.COX) {
      all.add(slope());
      all.add(
          Statistic.mean(
              Metric.OBSERVED_MINUS_PREDICTED,
              truth.batches,
              i -> w[i],
              i -> observed[i] - predicted[i]));
    }
    return all;
  }

  /**
   * Regresses the target on the linear predictor, less any offset, by Newton's method. A row's
   * parts are those of the last step. The slope is NaN if the predictor separates the classes.
   */
  private Statistic slope() {
    ModelKind kind = truth.kind();
    double[] eta = Arrays.stream(predicted).map(this::link).toArray();
    double[] x =
        IntStream.range(0, w.length).mapToDouble(i -> eta[i] - truth.rows.offset(i)).toArray();
    double[] residual = new double[w.length];
    double[] curvature = new double[w.length];
    double[] centred = new double[w.length];
    // From a flat line, Newton's method does not overshoot as it does from a steep one.
    double level = truth.family.nullIntercepts(truth.rows)[0];
    Arrays.setAll(eta, i -> level + truth.rows.offset(i));
    double slope = 0;
    boolean varies =
        w.length >= ROWS_A_GROUP
            && Arrays.stream(observed).anyMatch(value -> value != observed[0])
            && Arrays.stream(x).anyMatch(value -> Math.abs(value - x[0]) > 1e-13 * Math.abs(value));
    boolean converged = false;
    for (int step = 0; varies && step < MOST_STEPS && !converged; step++) {
      for (int i = 0; i < w.length; i++) {
        double[] means = truth.family.means(new double[] {eta[i]});
        double mean = means[means.length - 1];
        residual[i] = w[i] * (observed[i] - mean);
        curvature[i] =
            w[i]
                * (kind == ModelKind.LINEAR
                    ? 1
                    : kind == ModelKind.POISSON ? mean : means[0] * mean);
      }
      double centre = Vectors.dot(x, curvature) / Vectors.sum(curvature);
      Arrays.setAll(centred, i -> x[i] - centre);
      double shift = Vectors.sum(residual) / Vectors.sum(curvature);
      Arrays.setAll(curvature, i -> curvature[i] * centred[i] * centred[i]);
      double change = Vectors.dot(residual, centred) / Vectors.sum(curvature);
      Arrays.setAll(eta, i -> eta[i] + shift + change * centred[i]);
      slope += change;
      Arrays.setAll(
          residual, i -> kind == ModelKind.LINEAR ? w[i] * (observed[i] - eta[i]) : residual[i]);
      converged =
          kind == ModelKind.LINEAR || Math.abs(change) <= CONVERGED * Math.max(1, Math.abs(slope));
    }
    double whole = converged ? slope : Double.NaN;
    double information = Vectors.sum(curvature);
    return new Statistic(
        Metric.CALIBRATION_SLOPE,
        truth.batches,
        sums -> whole + sums[1] / information,
        i -> curvature[i],
        i -> residual[i] * centred[i]);
  }

  private double link(double mean) {
    return switch (truth.kind()) {
      case POISSON -> Math.log(Math.max(mean, Double.MIN_NORMAL));
      case LOGISTIC ->
          Math.log(Math.max(mean, Double.MIN_NORMAL) / Math.max(1 - mean, Math.ulp(1.0) / 2));
      default -> mean;
    };
  }
}
