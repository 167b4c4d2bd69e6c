package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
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

  Targets(double[] y, double[] weights, double[] offsets, double[] events) {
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
        Vectors.gather(events, rows));
  }

  /** Returns the same rows with the target coded otherwise. */
  Targets coded(DoubleUnaryOperator code) {
    return new Targets(Arrays.stream(y).map(code).toArray(), weights, offsets, events);
  }

  /** Adds some rows' offsets to their linear predictors. Only a model of one vector has any. */
  public static void addOffsets(double[] offsets, double[][] predictors) {
    Vectors.add(predictors[0], 1, offsets, 0, offsets.length);
  }

  double offset(int row) {
    return offsets.length == 0 ? 0 : offsets[row];
  }

  boolean isConstant() {
    return Arrays.stream(y).allMatch(value -> value == y[0]);
  }
}
