package org.iilasso.internal.penalty;

import org.iilasso.internal.state.WorkingSet;

/** The Lasso's penalty (Tibshirani, JRSS B, 1996). */
public final class LassoPenalty extends Regulariser {
  public LassoPenalty(WorkingSet set, Constraints constraints) {
    super(set, constraints);
  }

  @Override
  public double value() {
    return lassoValue();
  }
}
