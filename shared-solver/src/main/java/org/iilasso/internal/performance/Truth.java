package org.iilasso.internal.performance;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.iilasso.Attribute;
import org.iilasso.ModelKind;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.family.Targets;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;

/** The rows on which predictions are judged, in the user's units. */
public final class Truth {
  final ModelFamily family;
  final Attribute target;

  /** The labels of the model that is judged. */
  final int[] classes;

  final Targets rows;
  final Partition batches;

  /** The data's index of each of the rows, ascending. */
  private final int[] scored;

  private final List<Fold> folds;

  /** A split's held-out rows, with what a model of its training rows knows without features. */
  private static final class Fold {
    final int[] heldOut;
    final int[] classes;
    final ModelFamily family;
    final double[] intercepts;

    Fold(ModelFamily whole, Targets training, int[] heldOut) {
      this.heldOut = heldOut;
      classes = whole.classes(training);
      family = whole.withClasses(classes.length);
      intercepts = family.nullIntercepts(training);
    }
  }

  /**
   * Takes the rows that some splits hold out.
   *
   * @param batches those of all the data's rows
   */
  public Truth(
      Observations data, ModelFamily family, int[] classes, List<Split> splits, Partition batches) {
    Targets all = ModelFamily.targets(data);
    this.family = family.withClasses(classes.length);
    this.classes = classes;
    target = data.target;
    scored = splits.stream().flatMapToInt(split -> Arrays.stream(split.heldOut)).sorted().toArray();
    rows = all.on(scored);
    this.batches = batches.keepingNumbers(scored);
    folds =
        splits.stream()
            .map(split -> new Fold(family, all.on(split.training), split.heldOut))
            .toList();
  }

  ModelKind kind() {
    return family.kind();
  }

  int size() {
    return scored.length;
  }

  /**
   * Returns the predictions of each split's own model.
   *
   * @param predictors gives those of a split's held-out rows by vector and row, with the offsets;
   *     or no vector if its model has no feature, so that its rows tie exactly
   */
  public Forecast forecast(IntFunction<double[][]> predictors) {
    Forecast forecast = new Forecast(target.labels().size(), size());
    for (int k = 0; k < folds.size(); k++) {
      put(forecast, folds.get(k), predictors.apply(k));
    }
    return forecast;
  }

  /** Returns the predictions of one finished model, which gives each row's linear predictors. */
  public Forecast ofModel(IntFunction<double[]> predictors) {
    Forecast forecast = new Forecast(target.labels().size(), size());
    for (int i = 0; i < size(); i++) {
      double[] own = predictors.apply(scored[i]);
      forecast.put(i, family, classes, own, new double[own.length]);
    }
    return forecast;
  }

  /** Returns the best predictions of these rows that use no feature. */
  Forecast baseline() {
    Forecast forecast = new Forecast(target.labels().size(), size());
    put(forecast, new Fold(family, rows, scored), new double[0][]);
    return forecast;
  }

  /** Returns for each row of a numeric target the mean of the other batches, with its offset. */
  Forecast meanOfOthers() {
    double[] weighted = new double[size()];
    Arrays.setAll(weighted, i -> rows.weights[i] * (rows.y[i] - rows.offset(i)));
    double[] sums = batches.sums(weighted);
    double[] weights = batches.sums(rows.weights);
    double sum = Vectors.sum(sums);
    double weight = Vectors.sum(weights);
    Forecast forecast = new Forecast(0, size());
    Arrays.setAll(
        forecast.values[0],
        i -> rows.offset(i) + (sum - sums[batches.of(i)]) / (weight - weights[batches.of(i)]));
    return forecast;
  }

  private void put(Forecast forecast, Fold fold, double[][] predictors) {
    double[] own = new double[fold.intercepts.length];
    for (int t = 0; t < fold.heldOut.length; t++) {
      int row = Arrays.binarySearch(scored, fold.heldOut[t]);
      for (int c = 0; c < own.length; c++) {
        own[c] = predictors.length == 0 ? fold.intercepts[c] + rows.offset(row) : predictors[c][t];
      }
      forecast.put(row, fold.family, fold.classes, own, fold.intercepts);
    }
  }
}
