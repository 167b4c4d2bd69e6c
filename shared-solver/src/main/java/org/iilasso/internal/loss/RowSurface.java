package org.iilasso.internal.loss;

import java.util.Arrays;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.CrossProducts;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** Any loss, evaluated row by row. */
public final class RowSurface implements Surface {
  /** The most members for which a Hessian is kept. */
  private static final int HESSIAN_MEMBERS = 2000;

  /** So few members always get a Hessian, however sparse their columns. */
  private static final int FEW_MEMBERS = 200;

  /** From this many full columns on, the vectorised product is the quicker way to a Hessian. */
  private static final int BLOCKED_MEMBERS = 48;

  private final Design design;
  private final Loss loss;
  private final GradientScreen screen;
  private final Column ones;
  private final WorkingSet set;
  private final RowState rows;
  private final double[][] spread;
  private final boolean[] isSpread;

  /** Each vector's columns, in the order of its members. */
  private final Column[][] byVector;

  private Column[] columns = new Column[0];
  private Column[] activeColumns = new Column[0];
  private double[] scratch = new double[0];
  private double[][] curvature = new double[0][];
  private double[][] share = new double[0][];
  private int known;
  private long storedValues;

  private RowSurface(Design design, Loss loss, GradientScreen screen, Column ones, WorkingSet set) {
    this.design = design;
    this.loss = loss;
    this.screen = screen;
    this.ones = ones;
    this.set = set;
    rows = new RowState(set.vectors(), design.training().size());
    spread = new double[set.vectors()][0];
    isSpread = new boolean[set.vectors()];
    byVector = new Column[set.vectors()][0];
    takeColumns();
  }

  public static Surface.Factory factory(Design design, Loss loss) {
    GradientScreen screen = new GradientScreen(design, loss.nullIntercepts().length);
    Column ones = Column.ones(design.training().size());
    return set -> new RowSurface(design, loss, screen, ones, set);
  }

  private void takeColumns() {
    columns = Vectors.room(columns, set.size());
    activeColumns = Vectors.room(activeColumns, set.size());
    scratch = Vectors.room(scratch, set.size());
    for (int v = known; v < set.size(); v++) {
      columns[v] = v < set.vectors() ? ones : design.training().column(set.feature[v]);
      storedValues += columns[v].values().length;
    }
    for (int c = 0; c < set.vectors(); c++) {
      byVector[c] = Vectors.room(byVector[c], set.count(c));
      for (int t = set.count(c) - 1; t >= 0 && set.members(c)[t] >= known; t--) {
        byVector[c][t] = columns[set.members(c)[t]];
      }
    }
    known = set.size();
  }

  @Override
  public void grow() {
    int first = known;
    takeColumns();
    for (int v = first; v < known; v++) {
      set.gradient[v] = columns[v].dot(rows.residual[set.vector[v]]);
    }
  }

  @Override
  public double evaluate() {
    for (int c = 0; c < set.vectors(); c++) {
      int count = 0;
      for (int t = 0; t < set.count(c); t++) {
        double value = set.coefficient[set.members(c)[t]];
        if (value != 0) {
          activeColumns[count] = byVector[c][t];
          scratch[count++] = value;
        }
      }
      Arrays.fill(rows.predictor[c], set.coefficient[c]);
      Column.combine(activeColumns, count, scratch, rows.predictor[c]);
    }
    double value = loss.evaluate(rows);
    for (int c = 0; c < set.vectors(); c++) {
      products(c, set.count(c), rows.residual[c], set.gradient);
    }
    Arrays.fill(isSpread, false);
    return value;
  }

  /** Writes by member the products of {@code v} with a vector's intercept and its first members. */
  private void products(int c, int count, double[] v, double[] out) {
    out[c] = Vectors.sum(v);
    Column.dots(byVector[c], count, v, scratch);
    int[] members = set.members(c);
    for (int t = 0; t < count; t++) {
      out[members[t]] = scratch[t];
    }
  }

  @Override
  public double offset(int member) {
    return columns[member].mean();
  }

  Column column(int member) {
    return columns[member];
  }

  RowState rows() {
    return rows;
  }

  @Override
  public double gradient(int feature, int vector) {
    if (!isSpread[vector]) {
      spread[vector] =
          spread[vector].length > 0 ? spread[vector] : new double[design.table().rows()];
      design.spread(rows.residual[vector], spread[vector]);
      isSpread[vector] = true;
    }
    return design.product(feature, spread[vector]);
  }

  @Override
  public GradientBounds bounds(int vector, double slack) {
    return screen.bounds(vector, rows.residual[vector], slack);
  }

  @Override
  public boolean isQuadratic() {
    return loss.isQuadratic();
  }

  @Override
  public void linearise() {
    curvature = RowState.copyOf(rows.curvature);
    share = RowState.copyOf(rows.share);
  }

  @Override
  public void hessian(int first, SquareMatrix out) {
    if (first == 0
        && set.vectors() == 1
        && known >= BLOCKED_MEMBERS
        && design.table().matrix.isDense()) {
      blockedHessian(out);
      return;
    }
    double[] weighted = new double[design.training().size()];
    double[] crossed = new double[share.length > 0 ? weighted.length : 0];
    int[] upTo = new int[set.vectors()];
    for (int v = 0; v < known; v++) {
      int c = set.vector[v];
      upTo[c] += v < set.vectors() ? 0 : 1;
      if (v < first) {
        continue;
      }
      Interrupts.poll();
      Arrays.fill(weighted, 0);
      columns[v].addTo(weighted, 1, curvature[c]);
      for (int d = 0; d < set.vectors(); d++) {
        if (share.length > 0) {
          cross(weighted, c == d ? 1 : 0, share[d], crossed);
        }
        products(d, upTo[d], share.length > 0 ? crossed : weighted, out.row(v));
      }
      out.mirror(v);
    }
  }

  private static void cross(double[] weighted, double same, double[] share, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = weighted[i] * (same - share[i]);
    }
  }

  private void blockedHessian(SquareMatrix out) {
    double[] root = Arrays.stream(curvature[0]).map(Math::sqrt).toArray();
    double[][] product =
        CrossProducts.of(
            root.length,
            known,
            (from, count, block) -> {
              for (int v = 0; v < known; v++) {
                double[] x = columns[v].values();
                for (int i = 0; i < count; i++) {
                  block[i][v] = x[from + i] * root[from + i];
                }
              }
            });
    for (int v = 0; v < known; v++) {
      System.arraycopy(product[v], 0, out.row(v), 0, known);
    }
  }

  @Override
  public @Nullable Quadratic rowwiseModel() {
    // A step costs a vectorised row of the Hessian, or two walks along the column.
    boolean hessianPays =
        known <= FEW_MEMBERS
            || (known <= HESSIAN_MEMBERS && (long) known * known <= 16 * storedValues);
    return hessianPays ? null : new RowwiseQuadratic(set, this);
  }

  @Override
  public Surface fork(WorkingSet copy) {
    RowSurface fork = new RowSurface(design, loss, screen, ones, copy);
    RowState.copy(rows.residual, fork.rows.residual);
    RowState.copy(rows.curvature, fork.rows.curvature);
    RowState.copy(rows.share, fork.rows.share);
    fork.curvature = curvature;
    fork.share = share;
    return fork;
  }
}
