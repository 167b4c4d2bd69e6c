package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.state.WorkingSet;

/**
 * Numbers the coefficients of a model with so many vectors: one for each standardised feature, or
 * the intercept, in each vector.
 */
record Coordinates(Design design, int vectors, Column ones) {
  Coordinates(Design design, int vectors) {
    this(design, vectors, Column.ones(design.training().size()));
  }

  int of(int feature, int vector) {
    return (feature - WorkingSet.INTERCEPT) * vectors + vector;
  }

  int feature(int coordinate) {
    return coordinate / vectors + WorkingSet.INTERCEPT;
  }

  int vector(int coordinate) {
    return coordinate % vectors;
  }

  /** A softmax does not change when all intercepts shift, so its first stays at 0. */
  int[] intercepts() {
    return IntStream.range(vectors > 1 ? 1 : 0, vectors)
        .map(vector -> of(WorkingSet.INTERCEPT, vector))
        .toArray();
  }

  Column column(int coordinate) {
    return feature(coordinate) == WorkingSet.INTERCEPT
        ? ones
        : design.training().column(feature(coordinate));
  }

  Column[] columns(int[] coordinates) {
    Column[] columns = new Column[coordinates.length];
    Arrays.setAll(columns, t -> column(coordinates[t]));
    return columns;
  }

  /** Returns the linear predictors of some coefficients, by vector and row, without offsets. */
  double[][] predictors(int[] coordinates, double[] values) {
    double[][] predictors = new double[vectors][design.training().size()];
    addTo(predictors, coordinates, columns(coordinates), values);
    return predictors;
  }

  /** Adds to linear predictors what some coefficients give, whose columns are at hand. */
  void addTo(double[][] predictors, int[] coordinates, Column[] columns, double[] values) {
    if (vectors == 1) {
      Column.combine(columns, columns.length, values, predictors[0]);
      return;
    }
    for (int t = 0; t < columns.length; t++) {
      columns[t].addTo(predictors[vector(coordinates[t])], values[t]);
    }
  }
}
