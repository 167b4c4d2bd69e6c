package org.iilasso.internal.descent;

import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.Shortlist;

/**
 * A loss on a design, and how precisely to minimise it.
 *
 * @param shortlist the scratch space that all scans of the design share
 * @param tolerance the largest violation of stationarity that counts as converged
 * @param maxSweeps the most sweeps over the working set at one point
 */
public record Problem(
    Design design,
    Loss loss,
    Datafit.Factory datafits,
    Constraints constraints,
    Shortlist shortlist,
    double tolerance,
    int maxSweeps) {
  /** Returns the Lasso's penalty. */
  public LassoPenalty.Factory lasso() {
    return set -> new LassoPenalty(set, constraints);
  }
}
