package org.iilasso.internal.path;

import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.descent.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Raises alpha through the rungs at one lambda. A strength between two rungs branches off from the
 * lower.
 */
final class Ladder {
  /** An alpha this close to a rung is that rung, so that printed values can be typed back in. */
  static final double SAME_RUNG = 1e-4;

  private final TrainingFold training;
  private final Problem problem;
  private final PointSolver lasso;
  private final double lambda;

  /** Up to this strength the objective is convex, so that the way there cannot matter. */
  private final double convexUpTo;

  private @Nullable PointSolver climber;

  /** The next rung. */
  private int rung;

  Ladder(TrainingFold training, Problem problem, PointSolver lasso, double lambda) {
    this.training = training;
    this.problem = problem;
    this.lasso = lasso;
    this.lambda = lambda;
    convexUpTo =
        lambda > 0 ? training.convexLimit(lasso.active()) / lambda : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a loosely solved model at a strength above the last one asked for. It is valid until
   * the next call.
   *
   * @param isLast whether no higher strength will follow
   * @param nearby a solver at this strength and another lambda, which may be used up
   */
  PointSolver reach(double strength, boolean isLast, @Nullable PointSolver nearby) {
    if (isConvex(strength)) {
      climber = stepUp(nearby != null ? nearby : climber(), strength);
      return climber;
    }
    climbBelow(strength);
    if (Grid.rung(rung) < strength * (1 + SAME_RUNG) || isLast) {
      rung++;
      climber = stepUp(climber(), strength);
      return climber;
    }
    // Climbing changes a solver, so a branch takes a twin of it: the same start, climbed again.
    return new Ladder(training, problem, lasso, lambda).reach(strength, true, null);
  }

  boolean isConvex(double strength) {
    return strength <= convexUpTo;
  }

  private void climbBelow(double strength) {
    while (isConvex(Grid.rung(rung + 1))) {
      rung++;
    }
    for (; Grid.rung(rung) < strength * (1 - SAME_RUNG); rung++) {
      climber = stepUp(climber(), Grid.rung(rung));
    }
  }

  private PointSolver climber() {
    return climber != null ? climber : lasso.fork(problem.penalties());
  }

  private PointSolver stepUp(PointSolver below, double strength) {
    PointSolver solver = below.compacted();
    solver.solve(lambda, strength, training.spec.slack(lambda), !isConvex(strength));
    return solver;
  }
}
