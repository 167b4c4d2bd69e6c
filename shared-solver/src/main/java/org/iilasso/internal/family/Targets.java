package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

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
    return on(rows, gather(weights, rows));
  }

  /** Returns some of the rows, with other weights. */
  public Targets on(int[] rows, double[] newWeights) {
    return new Targets(gather(y, rows), newWeights, gather(offsets, rows), gather(events, rows));
  }

  /** Returns the same rows with the target coded otherwise. */
  Targets coded(DoubleUnaryOperator code) {
    return new Targets(Arrays.stream(y).map(code).toArray(), weights, offsets, events);
  }

  double offset(int row) {
    return offsets.length == 0 ? 0 : offsets[row];
  }

  boolean isConstant() {
    return Arrays.stream(y).allMatch(value -> value == y[0]);
  }

  private static double[] gather(double[] all, int[] rows) {
    double[] some = new double[all.length == 0 ? 0 : rows.length];
    for (int i = 0; i < some.length; i++) {
      some[i] = all[rows[i]];
    }
    return some;
  }
}
