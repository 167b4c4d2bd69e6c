package org.iilasso.internal.descent;

import java.util.Arrays;
import org.iilasso.internal.datafit.HessianQuadratic;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * The free members, which are the intercepts and those that are not zero, with a Cholesky factor of
 * the curvature of the model and the penalty at their present signs. The factor is kept while it
 * stays valid.
 */
final class ActiveSetFactor {

  final Cholesky factor = new Cholesky();

  /** The factor's members, and after a failed append the one that failed. */
  int[] members = new int[0];

  private final WorkingSet set;
  private final Regulariser penalty;
  private final double[][] columns = new double[Cholesky.BATCH][0];

  /** The piece of the penalty that each of the factor's members was on. */
  private int[] pieces = new int[0];

  private boolean[] factored = new boolean[0];
  private int hessianVersion = -1;
  private double penaltyScale;

  ActiveSetFactor(WorkingSet set, Regulariser penalty) {
    this.set = set;
    this.penalty = penalty;
  }

  /**
   * Makes room for new members, and starts again if the curvature has changed; returns whether it
   * had.
   */
  boolean renew(HessianQuadratic hessian) {
    if (factored.length < set.size()) {
      members = Vectors.room(members, set.size());
      pieces = Arrays.copyOf(pieces, members.length);
      factored = Arrays.copyOf(factored, members.length);
    }
    if (hessian.version() == hessianVersion && penalty.curvature().scale() == penaltyScale) {
      return false;
    }
    hessianVersion = hessian.version();
    penaltyScale = penalty.curvature().scale();
    factor.clear();
    Arrays.fill(factored, false);
    return true;
  }

  int size() {
    return factor.size();
  }

  private boolean isFree(int v) {
    return set.coefficient[v] != 0 || v < set.vectors();
  }

  /** Returns whether a member is free but not in the factor. */
  boolean lacks(int v) {
    return !factored[v] && isFree(v);
  }

  /** Returns how many free members are not in the factor. */
  int lacking() {
    int count = 0;
    for (int v = 0; v < set.size(); v++) {
      count += lacks(v) ? 1 : 0;
    }
    return count;
  }

  /** Removes the members that have become zero, or have moved to another piece of the penalty. */
  void removeStale() {
    for (int t = size() - 1; t >= 0; t--) {
      if (!isFree(members[t]) || penalty.curvature().piece(members[t]) != pieces[t]) {
        remove(t, new double[size()]);
      }
    }
  }

  /** As {@link Cholesky#remove}. */
  void remove(int at, double[] half) {
    factored[members[at]] = false;
    factor.remove(at, half);
    System.arraycopy(members, at + 1, members, at, size() - at);
    System.arraycopy(pieces, at + 1, pieces, at, size() - at);
  }

  /**
   * Appends up to {@code limit} lacking members, going backwards through {@code order} from {@code
   * from}.
   *
   * @return null, or if one of them would end positive definiteness, a direction over the factor's
   *     members and that one along which the curvature is the factor's last pivot
   */
  double @Nullable [] extend(HessianQuadratic hessian, int[] order, int from, int limit) {
    Interrupts.poll();
    int size = size();
    int count = 0;
    for (int at = from; at >= 0 && count < limit; at--) {
      int v = order[at];
      if (lacks(v)) {
        members[size + count] = v;
        pieces[size + count] = penalty.curvature().piece(v);
        double[] column = Vectors.room(columns[count], order.length);
        columns[count++] = column;
        double[] row = hessian.row(v);
        for (int t = 0; t < size + count; t++) {
          column[t] = row[members[t]];
        }
        penalty.curvature().add(v, members, size + count, column);
      }
    }
    int added = factor.append(columns, count);
    for (int t = size; t < size + added; t++) {
      factored[members[t]] = true;
    }
    return added < count ? columns[added] : null;
  }
}
