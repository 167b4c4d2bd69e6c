package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.CrossProducts;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.QuasiNewton;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** Any loss minimised by Newton's method over a few coordinates, each under a ridge penalty. */
final class RidgeFit implements QuadraticLoss {
  /** The objective is strictly convex, so these limits are met only by rounding. */
  private static final int MOST_STEPS = 100;

  private static final int MOST_HALVINGS = 40;

  /** An inverse curvature serves for one more step for each so many columns. */
  private static final int COLUMNS_A_STEP = 5;

  /** Steps by old curvature go on to this share of the tolerance, so that new curvature agrees. */
  private static final double MARGIN = 0.25;

  private static final int BLOCKED = 32;

  /** Its coordinates, by vector. */
  final int[] basis;

  final RowState rows;
  private final Coordinates space;
  private final Loss loss;
  private final double[] ridges;
  private final Column[] columns;
  private final Cholesky factor = new Cholesky();
  private final double[] product;
  private double[] coefficients;
  private double[] direction = new double[0];
  private double objective;
  private Loss.@Nullable RowCoupling coupling;
  private @Nullable Projection projection;

  /** By vector and row, the values whose products with the columns are the entries of l. */
  private double[][] working = new double[0][];

  /**
   * Fits from the best of some starts, until a step would lower the objective by less than a
   * tolerance.
   *
   * @param ridge gives each coordinate's penalty
   */
  RidgeFit(
      Coordinates space,
      Loss loss,
      int[] coordinates,
      IntToDoubleFunction ridge,
      double tolerance,
      double[]... starts) {
    this(space, loss, coordinates, ridge, tolerance, null, starts);
  }

  /**
   * As above, with the first steps by the curvature of a nearby quadratic model.
   *
   * @param near has the coordinates as its basis
   */
  RidgeFit(
      Coordinates space,
      Loss loss,
      int[] coordinates,
      IntToDoubleFunction ridge,
      double tolerance,
      @Nullable Projection near,
      double[]... starts) {
    this.space = space;
    this.loss = loss;
    int[] order =
        Ranking.ascending(
            Arrays.stream(coordinates).mapToDouble(space::vector).toArray(), coordinates.length);
    basis = Arrays.stream(order).map(t -> coordinates[t]).toArray();
    ridges = Arrays.stream(basis).mapToDouble(ridge).toArray();
    rows = new RowState(space.vectors(), space.design().training().size());
    product = new double[rows.curvature[0].length];
    columns = space.columns(basis);
    coefficients = new double[basis.length];
    objective = Double.POSITIVE_INFINITY;
    boolean evaluated = false;
    for (double[] start : starts) {
      evaluated = moveIfBetter(Arrays.stream(order).mapToDouble(t -> start[t]).toArray());
    }
    if (!evaluated) {
      objective = evaluate(coefficients);
    }
    if (near != null) {
      descend(pull -> solve(near, order, pull), columns.length / COLUMNS_A_STEP, tolerance);
    }
    for (int steps = 0; step(tolerance) && steps < MOST_STEPS; steps++) {
      Interrupts.poll();
    }
  }

  /** Takes the position in a projection's basis of each entry of a vector. */
  private static double[] solve(Projection near, int[] order, double[] vector) {
    double[] theirs = new double[vector.length];
    for (int t = 0; t < order.length; t++) {
      theirs[order[t]] = vector[t];
    }
    return Vectors.gather(near.solve(theirs), order);
  }

  private double[] solve(double[] vector) {
    factor.solve(vector);
    return vector;
  }

  private boolean moveIfBetter(double[] values) {
    double value = evaluate(values);
    boolean better = value < objective;
    if (better) {
      coefficients = values;
      objective = value;
    }
    return better;
  }

  private double evaluate(double[] values) {
    loss.startPredictors(rows);
    space.addTo(rows.predictor, basis, columns, values);
    double value = loss.evaluate(rows);
    for (int t = 0; t < values.length; t++) {
      value += ridges[t] * values[t] * values[t] / 2;
    }
    return value;
  }

  /**
   * Factors the curvature at the present coefficients, and returns whether a step from there was
   * worth taking. The factor costs far more than a step, so it serves for several.
   */
  private boolean step(double tolerance) {
    coupling = loss.coupling(rows);
    factor.clear();
    double[][] between = betweenVectors();
    for (int t = 0, first = 0; t < columns.length; t++) {
      int vector = space.vector(basis[t]);
      first = between.length == 0 || vector == space.vector(basis[first]) ? first : t;
      double[] entries = between.length == 0 ? new double[t + 1] : Arrays.copyOf(between[t], t + 1);
      double[] rest =
          cross(
              columns[t],
              vector,
              Arrays.copyOfRange(basis, first, t + 1),
              Arrays.copyOfRange(columns, first, t + 1),
              t + 1 - first);
      System.arraycopy(rest, 0, entries, first, rest.length);
      factor.appendWithJitter(entries, ridges[t]);
    }
    return descend(this::solve, 1 + columns.length / COLUMNS_A_STEP, tolerance);
  }

  /**
   * Returns a softmax's H, which is right between coordinates of different vectors, or nothing if
   * they are too few for one vectorised product to pay.
   */
  private double[][] betweenVectors() {
    if (rows.share.length == 0
        || columns.length < BLOCKED
        || !Arrays.stream(columns).allMatch(Column::isFull)) {
      return new double[0][];
    }
    // A row's curvature of a class is its weight times that class's share.
    double[] rootWeights = new double[product.length];
    Arrays.stream(rows.curvature).forEach(own -> Vectors.add(rootWeights, 1, own, 0, own.length));
    Arrays.setAll(rootWeights, i -> Math.sqrt(rootWeights[i]));
    double[][] entries = new double[columns.length][columns.length];
    CrossProducts.write(
        product.length,
        -1,
        (from, count, block) -> {
          for (int t = 0; t < columns.length; t++) {
            double[] x = columns[t].values();
            double[] share = rows.share[space.vector(basis[t])];
            for (int i = 0; i < count; i++) {
              block[i][t] = x[from + i] * share[from + i] * rootWeights[from + i];
            }
          }
        },
        entries);
    return entries;
  }

  /** Takes up to so many steps from an inverse curvature, and returns whether it took any. */
  private boolean descend(UnaryOperator<double[]> inverse, int most, double tolerance) {
    QuasiNewton newton = new QuasiNewton(inverse);
    int taken = 0;
    while (taken < most && descend(newton, taken == 0 ? tolerance : MARGIN * tolerance)) {
      taken++;
    }
    return taken > 0;
  }

  private boolean descend(QuasiNewton newton, double tolerance) {
    double[] pull = new double[columns.length];
    for (int t = 0; t < columns.length; t++) {
      pull[t] = columns[t].dot(rows.residual[space.vector(basis[t])]) - ridges[t] * coefficients[t];
    }
    direction = newton.step(coefficients, pull);
    if (!(Vectors.dot(pull, direction) / 2 > tolerance)) {
      return false;
    }
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] next = coefficients.clone();
      Vectors.add(next, Math.scalb(1.0, -halvings), direction, 0, next.length);
      if (moveIfBetter(next)) {
        return true;
      }
    }
    objective = evaluate(coefficients);
    return false;
  }

  /** Returns the minimum of the quadratic model at the fit, which is one tiny step further. */
  Projection projection() {
    projection = projection == null ? minimum() : projection;
    return projection;
  }

  private Projection minimum() {
    double[][] inverse = new double[basis.length][basis.length];
    for (int t = 0; t < basis.length; t++) {
      inverse[t][t] = 1;
      factor.solve(inverse[t]);
    }
    double[] minimum = coefficients.clone();
    Vectors.add(minimum, 1, direction, 0, minimum.length);
    return new Projection(this, basis, minimum, Vectors.dot(minimum, linear(basis)), inverse);
  }

  /**
   * Returns the rows' own curvature times a column, with what couples them, until the next call.
   */
  private double[] curved(Column column, int vector) {
    column.multiply(rows.curvature[vector], product);
    if (coupling != null) {
      coupling.addProduct(column.expanded(product.length), product);
    }
    return product;
  }

  /** Returns the entries of H between a column in one vector and the first few of some others. */
  private double[] cross(Column column, int vector, int[] some, Column[] theirs, int count) {
    double[] curved = curved(column, vector);
    double[] out = new double[count];
    if (rows.share.length == 0) {
      Column.dots(theirs, count, curved, out);
      return out;
    }
    // Neighbouring coordinates mostly share a vector, and so one product with its shares.
    double[] scaled = new double[curved.length];
    double[] run = new double[count];
    for (int from = 0, to = 0; from < count; from = to) {
      int other = space.vector(some[from]);
      while (to < count && space.vector(some[to]) == other) {
        to++;
      }
      double own = other == vector ? 1 : 0;
      double[] share = rows.share[other];
      for (int i = 0; i < scaled.length; i++) {
        scaled[i] = curved[i] * (own - share[i]);
      }
      Column.dots(Arrays.copyOfRange(theirs, from, to), to - from, scaled, run);
      System.arraycopy(run, 0, out, from, to - from);
    }
    return out;
  }

  /** Returns a coordinate's coefficient, which is 0 outside the basis. */
  double coefficient(int coordinate) {
    int at = Projection.position(basis, basis.length, coordinate);
    return at < 0 ? 0 : coefficients[at];
  }

  /** Returns the loss with the penalties. */
  double objective() {
    return objective;
  }

  /**
   * Returns Laplace's approximation to the log marginal likelihood on so many independent rows, up
   * to a constant that all fits share.
   */
  double logEvidence(double count) {
    return -count * objective
        - factor.logDeterminant() / 2
        + Arrays.stream(ridges).filter(ridge -> ridge > 0).map(Math::log).sum() / 2;
  }

  @Override
  public double[] cross(int coordinate, int[] others) {
    return cross(
        space.column(coordinate),
        space.vector(coordinate),
        others,
        space.columns(others),
        others.length);
  }

  @Override
  public double[] diagonal(int[] some) {
    double[][] own = new double[space.vectors()][];
    Arrays.setAll(own, rows::ownCurvature);
    double[] out = new double[some.length];
    for (int t = 0; t < out.length; t++) {
      Column column = space.column(some[t]);
      out[t] =
          coupling == null
              ? column.squaredNorm(own[space.vector(some[t])])
              : column.dot(curved(column, 0));
    }
    return out;
  }

  @Override
  public double[] linear(int[] some) {
    if (working.length == 0) {
      working = Arrays.stream(rows.residual).map(double[]::clone).toArray(double[][]::new);
      double[] total = new double[product.length];
      for (int t = 0; t < columns.length; t++) {
        int vector = space.vector(basis[t]);
        double[] curved = curved(columns[t], vector);
        Vectors.add(working[vector], coefficients[t], curved, 0, curved.length);
        Vectors.add(total, coefficients[t], curved, 0, rows.share.length == 0 ? 0 : curved.length);
      }
      for (int c = 0; c < rows.share.length; c++) {
        for (int i = 0; i < total.length; i++) {
          working[c][i] -= total[i] * rows.share[c][i];
        }
      }
    }
    double[] out = new double[some.length];
    Arrays.setAll(out, t -> space.column(some[t]).dot(working[space.vector(some[t])]));
    return out;
  }
}
