package org.iilasso.internal.penalty;

import java.util.function.Function;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.state.WorkingSet;

/** A similarity matrix R on one design, which is never formed. A new similarity implements this. */
public interface Kernel {
  /** The most rivals that a feature has in an exchange. */
  int RIVALS = 10;

  /** The least correlation of a rival. */
  double RIVAL_CORRELATION = 0.5;

  double diagonal(int feature);

  /** Returns R for two different features, given their correlation. */
  double between(int j, int k, double correlation);

  /** Returns whether R is known to be positive semi-definite, which makes the objective convex. */
  boolean isConvex();

  /**
   * Returns what makes the running sums for the working sets of one problem, which may share
   * scratch space.
   */
  Function<WorkingSet, SimilaritySums> sums();

  /** Returns the features worth trying in place of one; none if the objective is convex. */
  default Neighbours rivals(int feature) {
    return Neighbours.NONE;
  }
}
