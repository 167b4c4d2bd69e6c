package org.iilasso.internal.descent;

import org.iilasso.internal.design.Design;
import org.iilasso.internal.loss.Loss;
import org.iilasso.internal.loss.Surface;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.Candidates;

/**
 * A loss on a design, and how precisely to minimise it.
 *
 * @param candidates the scratch space that all scans of the design share
 * @param tolerance the largest violation of stationarity that counts as converged
 * @param maxSweeps the most sweeps over the working set at one point
 */
public record Problem(
    Design design,
    Loss loss,
    Surface.Factory surfaces,
    Constraints constraints,
    Candidates candidates,
    double tolerance,
    int maxSweeps) {
  /** Returns the Lasso's penalty. */
  public LassoPenalty.Factory lasso() {
    return set -> new LassoPenalty(set, constraints);
  }
}
