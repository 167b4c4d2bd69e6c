package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Vectors;

/** What is to be predicted in some rows, in the solver's units. */
public final class Targets {
  /** Numbers, or label indices. */
  public final double[] y;

  public final double[] weights;

  /** What is added to each row's linear predictor; empty if nothing is. */
  public final double[] offsets;

  /** 1 where a time ends in the event and 0 where it is censored; empty for other targets. */
  public final double[] events;

  /** The time after which each row is at risk; empty if all are from the start. */
  final double[] entries;

  /** Rows of equal value share a baseline hazard; empty if all do. */
  final double[] strata;

  Targets(double[] y, double[] weights, double[] offsets, double[] events) {
    this(y, weights, offsets, events, new double[0], new double[0]);
  }

  Targets(
      double[] y,
      double[] weights,
      double[] offsets,
      double[] events,
      double[] entries,
      double[] strata) {
    this.entries = entries;
    this.strata = strata;
    this.y = y;
    this.weights = weights;
    this.offsets = offsets;
    this.events = events;
  }

  /** Returns some of the rows. */
  public Targets on(int[] rows) {
    return on(rows, Vectors.gather(weights, rows));
  }

  /** Returns some of the rows, with other weights. */
  public Targets on(int[] rows, double[] newWeights) {
    return new Targets(
        Vectors.gather(y, rows),
        newWeights,
        Vectors.gather(offsets, rows),
        Vectors.gather(events, rows),
        Vectors.gather(entries, rows),
        Vectors.gather(strata, rows));
  }

  /** Returns the same rows with weights that sum to 1. */
  Targets normalised() {
    double total = Vectors.sum(weights);
    return new Targets(
        y,
        Arrays.stream(weights).map(weight -> weight / total).toArray(),
        offsets,
        events,
        entries,
        strata);
  }

  /** Returns the same rows with the target coded otherwise. */
  Targets coded(DoubleUnaryOperator code) {
    return new Targets(Arrays.stream(y).map(code).toArray(), weights, offsets, events);
  }

  /** Adds some rows' offsets to their linear predictors. Only a model of one vector has any. */
  public static void addOffsets(double[] offsets, double[][] predictors) {
    Vectors.add(predictors[0], 1, offsets, 0, offsets.length);
  }

  /** Returns the same rows in one stratum. */
  Targets unstratified() {
    return new Targets(y, weights, offsets, events, entries, new double[0]);
  }

  /** Returns the rows of each stratum, in the order of their values. */
  List<int[]> byStratum() {
    return IntStream.range(0, y.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> strata.length == 0 ? 0 : strata[i] + 0.0, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(rows -> rows.stream().mapToInt(i -> i).toArray())
        .toList();
  }

  boolean dies(int row) {
    return events[row] * weights[row] > 0;
  }

  public double offset(int row) {
    return offsets.length == 0 ? 0 : offsets[row];
  }

  boolean isConstant() {
    return Arrays.stream(y).allMatch(value -> value == y[0]);
  }
}
