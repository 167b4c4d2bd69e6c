package org.iilasso.internal.penalty;

import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;

/** No Lasso term, and a squared term of the given strength: what a relaxed refit uses. */
public final class RidgePenalty extends Regulariser implements PenaltyCurvature {
  public RidgePenalty(WorkingSet set, Constraints constraints) {
    super(set, constraints);
  }

  @Override
  public double value() {
    return strength / 2 * Vectors.dot(set.coefficient, set.coefficient, set.vectors(), set.size());
  }

  @Override
  public double ridge(int member) {
    return member < set.vectors() ? 0 : strength;
  }

  @Override
  public PenaltyCurvature curvature() {
    return this;
  }

  @Override
  public void add(int member, int[] others, int count, double[] out) {
    for (int t = 0; t < count; t++) {
      out[t] += others[t] == member ? ridge(member) : 0;
    }
  }

  @Override
  public double scale() {
    return strength;
  }
}
