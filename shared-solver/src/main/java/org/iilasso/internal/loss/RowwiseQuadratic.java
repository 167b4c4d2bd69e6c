package org.iilasso.internal.loss;

import java.util.Arrays;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;

/**
 * A quadratic model held as residuals over the rows. A step costs a column's non-zeros, whatever
 * the number of members. The columns are packed end to end, so that a sweep in the members' order
 * reads memory in order.
 */
final class RowwiseQuadratic implements Quadratic {
  private final WorkingSet set;
  private final MemberColumns columns;
  private final RowState rows;
  private final double[][] residual;

  /**
   * With several vectors: each row's change of predictor, averaged under its class probabilities.
   */
  private final double[] meanChange;

  /**
   * Member v has the packed entries from {@code start[v]} to {@code start[v + 1] - 1}, or none if
   * its column is full.
   */
  private int[] start = {0};

  private int[] row = new int[0];
  private double[] value = new double[0];
  private int packed;
  private double[] curvature = new double[0];
  private double[] moved = new double[0];
  private double damping;

  RowwiseQuadratic(WorkingSet set, MemberColumns columns, RowState rows) {
    this.set = set;
    this.columns = columns;
    this.rows = rows;
    residual = new double[set.vectors()][rows.residual[0].length];
    meanChange = new double[set.vectors() > 1 ? residual[0].length : 0];
  }

  @Override
  public void centre(boolean refresh, double newDamping) {
    pack();
    damping = newDamping;
    RowState.copy(rows.residual, residual);
    Arrays.fill(meanChange, 0);
    moved = new double[set.size()];
    curvature = new double[set.size()];
    double[][] own = new double[set.vectors()][];
    Arrays.setAll(own, rows::ownCurvature);
    for (int v = 0; v < set.size(); v++) {
      double[] weights = own[set.vector[v]];
      double sum = isPacked(v) ? damping : damping + columns.of(v).squaredNorm(weights);
      for (int t = start[v]; t < start[v + 1]; t++) {
        sum += value[t] * value[t] * weights[row[t]];
      }
      curvature[v] = sum;
    }
  }

  private void pack() {
    start = Vectors.room(start, set.size() + 1);
    for (; packed < set.size(); packed++) {
      Column column = columns.of(packed);
      int from = start[packed];
      int count = column.isFull() || meanChange.length > 0 ? 0 : column.values().length;
      start[packed + 1] = from + count;
      row = Vectors.room(row, from + count);
      value = Vectors.room(value, from + count);
      for (int t = 0; t < count; t++) {
        row[from + t] = column.row(t);
        value[from + t] = column.values()[t];
      }
    }
  }

  private boolean isPacked(int member) {
    return start[member + 1] > start[member];
  }

  @Override
  public double gradient(int member) {
    int c = set.vector[member];
    double[] own = residual[c];
    double sum = -damping * moved[member];
    if (!isPacked(member)) {
      Column column = columns.of(member);
      return sum
          + column.dot(own)
          + (meanChange.length == 0 ? 0 : column.dot(rows.curvature[c], meanChange));
    }
    for (int t = start[member], end = start[member + 1]; t < end; t++) {
      sum += value[t] * own[row[t]];
    }
    return sum;
  }

  @Override
  public double curvature(int member) {
    return curvature[member];
  }

  @Override
  public void move(int member, double delta) {
    int c = set.vector[member];
    double[] own = residual[c];
    double[] weights = rows.curvature[c];
    moved[member] += delta;
    if (!isPacked(member)) {
      columns.of(member).addTo(own, -delta, weights);
      if (meanChange.length > 0) {
        columns.of(member).addTo(meanChange, delta, rows.share[c]);
      }
    }
    for (int t = start[member], end = start[member + 1]; t < end; t++) {
      own[row[t]] -= delta * value[t] * weights[row[t]];
    }
  }
}
