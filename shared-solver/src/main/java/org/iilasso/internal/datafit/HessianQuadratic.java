package org.iilasso.internal.datafit;

import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;

/**
 * A quadratic model held as a matrix over the members. A step costs one of its rows, whatever the
 * number of data rows.
 */
public final class HessianQuadratic implements Quadratic {
  private final WorkingSet set;
  private final Datafit datafit;
  private final SquareMatrix hessian = new SquareMatrix();
  private double[] gradient = new double[0];
  private double damping;
  private int version;

  public HessianQuadratic(WorkingSet set, Datafit datafit) {
    this.set = set;
    this.datafit = datafit;
  }

  /** Returns the model for a fork of the datafit that kept the given members. */
  public HessianQuadratic fork(WorkingSet copy, Datafit forked, int[] kept) {
    HessianQuadratic fork = new HessianQuadratic(copy, forked);
    int size = 0;
    while (size < kept.length && kept[size] < hessian.size()) {
      size++;
    }
    fork.hessian.resize(size);
    fork.damping = damping;
    for (int v = 0; v < size; v++) {
      double[] from = hessian.row(kept[v]);
      double[] to = fork.hessian.row(v);
      for (int u = 0; u < size; u++) {
        to[u] = from[kept[u]];
      }
    }
    return fork;
  }

  @Override
  public void centre(boolean refresh, double newDamping) {
    int first = refresh && !datafit.isQuadratic() ? 0 : hessian.size();

    version += first == 0 || newDamping != damping ? 1 : 0;
    hessian.resize(set.size());
    if (first < set.size()) {
      datafit.hessian(first, hessian);
    }
    for (int v = 0; v < set.size() && (damping > 0 || newDamping > 0); v++) {
      hessian.row(v)[v] += newDamping - (v < first ? damping : 0);
    }
    damping = newDamping;
    gradient = Vectors.room(gradient, set.size());
    System.arraycopy(set.gradient, 0, gradient, 0, set.size());
  }

  /** Returns a number that changes whenever an existing entry does. */
  public int version() {
    return version;
  }

  public double[] row(int member) {
    return hessian.row(member);
  }

  @Override
  public double gradient(int member) {
    return gradient[member];
  }

  @Override
  public double curvature(int member) {
    return hessian.row(member)[member];
  }

  @Override
  public void move(int member, double delta) {
    Vectors.add(gradient, -delta, hessian.row(member), 0, hessian.size());
  }

  @Override
  public double moveAll(double[] deltas) {
    double before = Vectors.dot(deltas, gradient);
    hessian.addRows(gradient, -1, deltas);
    return -(before + Vectors.dot(deltas, gradient)) / 2;
  }
}
