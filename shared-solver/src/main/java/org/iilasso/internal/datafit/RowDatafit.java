package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Regime;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.family.Targets;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** Any loss, evaluated row by row. */
public final class RowDatafit implements Datafit {

  /** So few members always get a Hessian, however sparse their columns. */
  private static final int FEW_MEMBERS = 200;

  /** With so few features, all exact gradients cost less than a pass for bounds on them. */
  private static final int NARROW = 150;

  private final Design design;
  private final Loss loss;
  private final GradientScreen screen;
  private final Column ones;
  private final WorkingSet set;
  private final MemberColumns columns;
  private final RowState rows;
  private final double[][] spread;
  private final boolean[] isSpread;

  /**
   * By vector, the gradients of narrow data since the last evaluation, or NaN. Else it is empty.
   */
  private final double[][] exact;

  private @Nullable Curvature curvature;

  private RowDatafit(Design design, Loss loss, GradientScreen screen, Column ones, WorkingSet set) {
    this.design = design;
    this.loss = loss;
    this.screen = screen;
    this.ones = ones;
    this.set = set;
    columns = new MemberColumns(design, set, ones);
    rows = new RowState(set.vectors(), design.training().size());
    spread = new double[set.vectors()][0];
    isSpread = new boolean[set.vectors()];
    boolean narrow = design.regime() == Regime.TALL_DENSE && design.features() <= NARROW;
    exact = new double[narrow ? set.vectors() : 0][design.features()];
    forgetGradients();
  }

  private void forgetGradients() {
    for (double[] known : exact) {
      Arrays.fill(known, Double.NaN);
    }
  }

  public static Datafit.Factory factory(Design design, Loss loss) {
    GradientScreen screen = new GradientScreen(design, loss.nullIntercepts().length);
    Column ones = Column.ones(design.training().size());
    return set -> new RowDatafit(design, loss, screen, ones, set);
  }

  @Override
  public void grow() {
    int first = columns.size();
    columns.grow();
    for (int v = first; v < set.size(); v++) {
      set.gradient[v] = columns.of(v).dot(rows.residual[set.vector[v]]);
    }
  }

  @Override
  public double evaluate() {
    for (int c = 0; c < set.vectors(); c++) {
      columns.predict(c, rows.predictor[c]);
    }
    double[] offsets = loss.offsets();
    Targets.addOffsets(offsets, rows.predictor);
    double value = loss.evaluate(rows);
    for (int c = 0; c < set.vectors(); c++) {
      columns.products(c, set.count(c), rows.residual[c], set.gradient);
    }
    Arrays.fill(isSpread, false);
    forgetGradients();
    return value;
  }

  @Override
  public double columnMean(int member) {
    return columns.mean(member);
  }

  private double[] spread(int vector) {
    if (!isSpread[vector]) {
      spread[vector] =
          spread[vector].length > 0 ? spread[vector] : new double[design.data().rows()];
      design.spread(rows.residual[vector], spread[vector]);
      isSpread[vector] = true;
    }
    return spread[vector];
  }

  @Override
  public double gradient(int feature, int vector) {
    return design.product(feature, spread(vector));
  }

  @Override
  public void gradients(int[] features, int count, int vector, double[] out) {
    if (exact.length == 0) {
      design.products(features, count, spread(vector), out);
      return;
    }
    double[] known = exact[vector];
    int[] unknown = Arrays.stream(features, 0, count).filter(j -> Double.isNaN(known[j])).toArray();
    design.products(unknown, unknown.length, spread(vector), out);
    for (int t = 0; t < unknown.length; t++) {
      known[unknown[t]] = out[t];
    }
    for (int t = 0; t < count; t++) {
      out[t] = known[features[t]];
    }
  }

  @Override
  public GradientBounds bounds(int vector, double slack) {
    // Once most features are members, the exact gradients of the rest cost less than a pass.
    if (exact.length > 0 || 3L * set.count(vector) > 2L * design.features()) {
      return screen.unknown();
    }
    return screen.bounds(vector, rows.residual[vector], slack);
  }

  @Override
  public boolean isQuadratic() {
    return loss.leastSquaresTargets() != null;
  }

  @Override
  public void hessian(int first, SquareMatrix out) {
    if (first == 0 || curvature == null) {
      curvature = new Curvature(rows, loss.coupling(rows));
    }
    new HessianBuilder(set, columns, curvature, out).write(first);
  }

  @Override
  public @Nullable Quadratic rowwiseModel() {
    // A step costs a vectorised row of the Hessian, or two walks along the column.
    long size = columns.size();
    boolean hessianPays =
        size <= FEW_MEMBERS
            || (size <= HESSIAN_MEMBERS && size * size <= 16 * columns.storedValues());
    return hessianPays ? null : new RowwiseQuadratic(set, columns, rows);
  }

  @Override
  public Datafit fork(WorkingSet copy) {
    RowDatafit fork = new RowDatafit(design, loss, screen, ones, copy);
    RowState.copy(rows.predictor, fork.rows.predictor);
    RowState.copy(rows.residual, fork.rows.residual);
    RowState.copy(rows.curvature, fork.rows.curvature);
    RowState.copy(rows.share, fork.rows.share);
    fork.curvature = curvature;
    return fork;
  }
}
