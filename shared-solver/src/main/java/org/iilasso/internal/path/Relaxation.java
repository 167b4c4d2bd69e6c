package org.iilasso.internal.path;

import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.descent.Problem;
import org.iilasso.internal.penalty.RidgePenalty;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Refits the selected features without penalty. Where that has no finite minimum, a small ridge
 * term gives it one.
 */
final class Relaxation {
  /** Too weak to move a coefficient that the data determines. */
  private static final double RIDGE = 1e-3;

  private final TrainingFold training;

  /** Each strength's last refit, which holds for as long as the selection does. */
  private final @Nullable Solution[] selections;

  private final Solution[] refits;

  Relaxation(TrainingFold training, int strengths) {
    this.training = training;
    selections = new Solution[strengths];
    refits = new Solution[strengths];
  }

  Solution refit(Problem problem, int s, Solution penalised) {
    Solution last = selections[s];
    if (last == null || !last.sameSupport(penalised)) {
      selections[s] = penalised;
      refits[s] = solve(problem, penalised, problem.tolerance() / 100).solution();
    }
    return refits[s];
  }

  Refined refine(Problem problem, Solution penalised) {
    return solve(problem, penalised, PointSolver.polishTolerance(problem));
  }

  private Refined solve(Problem problem, Solution penalised, double tolerance) {
    PointSolver solver = from(problem, penalised);
    solver.settleOnly(0, 100 * problem.tolerance());
    Solution loose = solver.solution();
    // Following coefficients that run away is slow, so they are looked at half-way too.
    solver.settleOnly(0, problem.tolerance());
    if (!Refined.runsAway(training, loose, solver.solution())) {
      solver.settleOnly(0, tolerance);
    }
    boolean separable = Refined.runsAway(training, loose, solver.solution());
    if (separable) {
      solver = from(problem, penalised);
      solver.settleOnly(RIDGE, tolerance);
    }
    Solution refit = solver.solution();
    return new Refined(
        new Solution(
            refit.intercepts,
            refit.features,
            refit.vectors,
            refit.values,
            refit.loss,
            Math.max(refit.violation, penalised.violation),
            refit.converged && penalised.converged),
        separable);
  }

  private PointSolver from(Problem problem, Solution penalised) {
    return PointSolver.start(
        problem,
        set -> new RidgePenalty(set, training.spec.constraints),
        penalised.features,
        penalised.vectors,
        penalised.values);
  }
}
