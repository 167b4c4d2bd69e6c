package org.iilasso.internal.descent;

import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.Shortlist;

/**
 * An objective on a design, and how precisely to minimise it. It holds scratch space, so it serves
 * one thread, and is dropped with its solvers.
 *
 * @param shortlist the scratch space that all its checks share
 * @param tolerance the largest violation of stationarity that counts as converged
 * @param maxSweeps the most sweeps over the working set at one point
 */
public record Problem(
    Design design,
    Loss loss,
    Datafit.Factory datafits,
    Regulariser.Factory penalties,
    Constraints constraints,
    Shortlist shortlist,
    double tolerance,
    int maxSweeps) {
  /** Returns the Lasso's penalty. */
  public Regulariser.Factory lasso() {
    return set -> new LassoPenalty(set, constraints);
  }
}
