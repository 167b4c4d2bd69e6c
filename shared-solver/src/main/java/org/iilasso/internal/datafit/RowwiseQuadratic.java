package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;

/**
 * A quadratic model held as residuals over the rows. A step costs a column's non-zeros, whatever
 * the number of members.
 */
final class RowwiseQuadratic implements Quadratic {
  private final WorkingSet set;
  private final MemberColumns columns;
  private final PackedColumns packed;
  private final RowState rows;
  private final double[][] residual;

  /**
   * With several vectors: each row's change of predictor, averaged under its class probabilities.
   */
  private final double[] meanChange;

  private double[] curvature = new double[0];
  private double[] moved = new double[0];
  private double damping;

  RowwiseQuadratic(WorkingSet set, MemberColumns columns, RowState rows) {
    this.set = set;
    this.columns = columns;
    this.rows = rows;
    packed = columns.pack();
    residual = new double[set.vectors()][rows.residual[0].length];
    meanChange = new double[set.vectors() > 1 ? residual[0].length : 0];
  }

  @Override
  public void centre(boolean refresh, double newDamping) {
    damping = newDamping;
    RowState.copy(rows.residual, residual);
    Arrays.fill(meanChange, 0);
    moved = Vectors.room(moved, set.size());
    Arrays.fill(moved, 0);
    curvature = Vectors.room(curvature, set.size());
    double[][] own = new double[set.vectors()][];
    Arrays.setAll(own, rows::ownCurvature);
    for (int v = 0; v < set.size(); v++) {
      curvature[v] = damping + packed.squaredNorm(v, own[set.vector[v]]);
    }
  }

  @Override
  public double gradient(int member) {
    int c = set.vector[member];
    double sum = packed.dot(member, residual[c]) - damping * moved[member];
    return meanChange.length == 0
        ? sum
        : sum + columns.of(member).dot(rows.curvature[c], meanChange);
  }

  @Override
  public double curvature(int member) {
    return curvature[member];
  }

  @Override
  public void move(int member, double delta) {
    int c = set.vector[member];
    moved[member] += delta;
    packed.addTo(member, residual[c], -delta, rows.curvature[c]);
    if (meanChange.length > 0) {
      packed.addTo(member, meanChange, delta, rows.share[c]);
    }
  }
}
