package org.iilasso.internal.signals;

import java.util.Arrays;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Any loss minimised by Newton's method over the intercept and a few features, each with a normal
 * prior.
 */
final class RidgeFit implements QuadraticLoss {
  /** Newton's method stops when a step would gain less than this in the log posterior. */
  private static final double GAIN = 1e-4;

  /** The objective is strictly convex, so these limits are met only by rounding. */
  private static final int MOST_STEPS = 100;

  private static final int MOST_HALVINGS = 40;

  /** The first is {@link WorkingSet#INTERCEPT}. */
  final int[] features;

  /** One over each prior variance, per row. */
  final double[] ridges;

  final RowState rows;
  private final Design design;
  private final Loss loss;
  private final Column[] columns;
  private final Cholesky factor = new Cholesky();
  private double[] coefficients;
  private double objective;
  private Loss.@Nullable RowCoupling coupling;

  /** Fits from a start, on so many independent rows. */
  RidgeFit(
      Design design, Loss loss, int[] features, double[] ridges, double[] start, double count) {
    this.design = design;
    this.loss = loss;
    this.features = features;
    this.ridges = ridges;
    rows = new RowState(1, design.training().size());
    columns = columns(features);
    coefficients = start;
    objective = evaluate(start);
    // A start that was only estimated can be far worse than none.
    if (!(objective < Double.MAX_VALUE)) {
      coefficients = Arrays.copyOf(loss.nullIntercepts(), features.length);
      objective = evaluate(coefficients);
    }
    for (int steps = 0; step(count) && steps < MOST_STEPS; steps++) {
      Interrupts.poll();
    }
  }

  private Column[] columns(int[] some) {
    Column[] found = new Column[some.length];
    Arrays.setAll(
        found,
        t ->
            some[t] == WorkingSet.INTERCEPT
                ? Column.ones(design.training().size())
                : design.training().column(some[t]));
    return found;
  }

  private double evaluate(double[] values) {
    Arrays.fill(rows.predictor[0], 0);
    Vectors.add(rows.predictor[0], 1, loss.offsets(), 0, loss.offsets().length);
    Column.combine(columns, columns.length, values, rows.predictor[0]);
    double value = loss.evaluate(rows);
    for (int t = 0; t < values.length; t++) {
      value += ridges[t] * values[t] * values[t] / 2;
    }
    return value;
  }

  /**
   * Factors the curvature at the present coefficients, and returns whether a step from there was
   * worth taking.
   */
  private boolean step(double count) {
    coupling = loss.coupling(rows);
    factor.clear();
    double[] gradient = new double[columns.length];
    for (int t = 0; t < columns.length; t++) {
      double[] column = new double[t + 1];
      Column.dots(columns, t + 1, curved(columns[t]), column);
      Projection.appendWithJitter(factor, column, ridges[t]);
      gradient[t] = columns[t].dot(rows.residual[0]) - ridges[t] * coefficients[t];
    }
    double[] direction = gradient.clone();
    factor.solve(direction);
    if (!(count * Vectors.dot(gradient, direction) / 2 > GAIN)) {
      return false;
    }
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] next = coefficients.clone();
      Vectors.add(next, Math.scalb(1.0, -halvings), direction, 0, next.length);
      double value = evaluate(next);
      if (value < objective) {
        coefficients = next;
        objective = value;
        return true;
      }
    }
    objective = evaluate(coefficients);
    return false;
  }

  /** Returns the second derivative by the predictors times a column. */
  private double[] curved(Column column) {
    double[] product = new double[design.training().size()];
    column.multiply(rows.curvature[0], product);
    if (coupling != null) {
      coupling.addProduct(column.expanded(product.length), product);
    }
    return product;
  }

  double[] coefficients() {
    return coefficients;
  }

  /**
   * Returns Laplace's approximation to the log marginal likelihood, up to a constant that all fits
   * share.
   */
  double logEvidence(double count) {
    return -count * objective
        - factor.logDeterminant() / 2
        + Arrays.stream(ridges).skip(1).map(Math::log).sum() / 2;
  }

  @Override
  public double[] cross(int feature, int[] others) {
    return products(curved(columns(new int[] {feature})[0]), others);
  }

  @Override
  public double[] diagonal(int[] some) {
    return Arrays.stream(columns(some))
        .mapToDouble(
            column ->
                coupling == null
                    ? column.squaredNorm(rows.curvature[0])
                    : column.dot(curved(column)))
        .toArray();
  }

  @Override
  public double[] linear(int[] some) {
    double[] working = rows.residual[0].clone();
    for (int t = 0; t < columns.length; t++) {
      Vectors.add(working, coefficients[t], curved(columns[t]), 0, working.length);
    }
    return products(working, some);
  }

  private double[] products(double[] vector, int[] some) {
    double[] out = new double[some.length];
    Column.dots(columns(some), some.length, vector, out);
    return out;
  }
}
