package org.iilasso.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Start;
import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/** Solves for several strengths at one falling lambda after another. */
public final class PathSolver {
  /** The Lasso reaches a distant lambda in steps of at most this ratio. */
  private static final double LONGEST_STEP = 0.5;

  /** From this share of the largest lambda, the step to any smaller one is taken at once. */
  private static final double LAST_STEP = 1e-6;

  /** An alpha this close to a rung is that rung, so that printed values can be typed back in. */
  private static final double SAME_RUNG = 1e-4;

  private final Training training;
  private final double[] strengths;
  private final Start start;

  /** On tall or very sparse data a round of descent costs far more than a look at the gradients. */
  private final boolean anticipates;

  private final Restarts restarts;
  private final @Nullable Relaxation relaxation;

  /**
   * The solvers that are needed again: the Lasso's, the last strength's, and all that follow their
   * path.
   */
  private final List<PointSolver> latest = new ArrayList<>();

  private double reached;

  /** Takes strengths of which the first is 0. */
  public PathSolver(Training training, double[] strengths) {
    this.training = training;
    this.strengths = strengths;
    Settings settings = training.task.settings;
    start = startOf(settings);
    anticipates = training.design.isTall() || training.design.isVerySparse();
    restarts = new Restarts(training);
    relaxation = settings.isOn(Option.RELAX) ? new Relaxation(training, strengths.length) : null;
  }

  /** The baseline penalties follow their path, as is usual for them. */
  private static Start startOf(Settings settings) {
    return settings.penalty() == Penalty.IILASSO
        ? settings.get(Option.START, Start.class)
        : Start.PREVIOUS;
  }

  /** Returns whether a solution depends on the lambdas that came before it. */
  public static boolean followsPath(Settings settings) {
    return startOf(settings) == Start.PREVIOUS;
  }

  /** Returns the solution for each strength. */
  public Solution[] next(double lambda) {
    Solution[] solutions = new Solution[strengths.length];
    if (training.isConstant()) {
      Arrays.fill(solutions, training.constantSolution());
      return solutions;
    }
    if (latest.isEmpty()) {
      begin(lambda);
    }
    solveLasso(lambda);
    solutions[0] = latest.get(0).solution();
    if (start == Start.LADDER && strengths.length > 1) {
      climb(lambda, solutions);
    }
    for (int s = 1; s < strengths.length && start != Start.LADDER; s++) {
      solveFromStart(s, lambda, solutions);
    }
    for (int s = 0; s < strengths.length && relaxation != null; s++) {
      solutions[s] = relaxation.refit(s, solutions[s]);
    }
    return solutions;
  }

  /**
   * Refines the latest solution of the Lasso or of the last strength, for a model that is handed
   * out. The design must not have paused since.
   */
  public Refined refine(int s, double lambda) {
    if (training.isConstant()) {
      return new Refined(training.constantSolution(), false);
    }
    PointSolver solver = latest.get(s);
    Solution before = solver.solution();
    solver.polish(lambda, strengths[s]);
    Solution after = solver.solution();
    return relaxation != null
        ? relaxation.refine(after)
        : new Refined(after, Refined.runsAway(training, before, after));
  }

  private void begin(double lambda) {
    PointSolver lasso = PointSolver.empty(training.problem(), training.problem().lasso());
    reached = training.largestLambda();
    latest.add(lasso);
    if (start != Start.PREVIOUS) {
      training.design.onPause(() -> Collections.fill(latest, latest.get(0)));
    }
    double step = Grid.step(training.task.settings);
    for (int s = 1; s < strengths.length; s++) {
      latest.add(start == Start.PREVIOUS ? lasso.fork(training.penalties()) : lasso);
      // The first lambda has the automatic path's points as its previous ones.
      for (double at = reached * step;
          start == Start.PREVIOUS && at > Math.max(lambda * (1 + SAME_RUNG), reached * LAST_STEP);
          at *= step) {
        latest.set(s, latest.get(s).compacted());
        latest.get(s).solve(at, strengths[s], false);
      }
    }
  }

  private void solveLasso(double lambda) {
    do {
      double next = reached * LONGEST_STEP;
      reached = next > Math.max(lambda, training.largestLambda() * LAST_STEP) ? next : lambda;
      latest.set(0, latest.get(0).compacted());
      if (anticipates) {
        latest.get(0).anticipate(reached);
      }
      latest.get(0).solve(reached, 0, false);
    } while (reached > lambda);
  }

  /** Raises alpha through the rungs. A strength between two rungs branches off from the lower. */
  private void climb(double lambda, Solution[] solutions) {
    // The last climb's solver must not stay alive beside this one.
    Collections.fill(latest, latest.get(0));
    PointSolver climber = climbTo(0, lambda);
    int rung = 0;
    for (int s = 1; s < strengths.length; s++) {
      for (; Grid.rung(rung) < strengths[s] * (1 - SAME_RUNG); rung++) {
        climber = stepUp(climber, lambda, Grid.rung(rung));
      }
      boolean onRung = Grid.rung(rung) < strengths[s] * (1 + SAME_RUNG);
      // Climbing changes a solver, so a branch takes a twin of it: the same start, climbed again.
      PointSolver solver =
          stepUp(
              onRung || s == strengths.length - 1 ? climber : climbTo(rung, lambda),
              lambda,
              strengths[s]);
      climber = onRung ? solver : climber;
      rung += onRung ? 1 : 0;
      finish(s, solver, lambda, solutions);
    }
  }

  private PointSolver climbTo(int rungs, double lambda) {
    PointSolver climber = latest.get(0).fork(training.penalties());
    for (int rung = 0; rung < rungs; rung++) {
      climber = stepUp(climber, lambda, Grid.rung(rung));
    }
    return climber;
  }

  private static PointSolver stepUp(PointSolver below, double lambda, double strength) {
    PointSolver solver = below.compacted();
    solver.solve(lambda, strength, lambda > 0);
    return solver;
  }

  private void finish(int s, PointSolver solver, double lambda, Solution[] solutions) {
    PointSolver best =
        restarts.best(solver, solutions[0], lambda, strengths[s], start == Start.LADDER);
    solutions[s] = best.solution();
    if (start == Start.PREVIOUS || s == strengths.length - 1) {
      latest.set(s, best);
    }
  }

  private void solveFromStart(int s, double lambda, Solution[] solutions) {
    PointSolver solver =
        start == Start.PREVIOUS
            ? latest.get(s).compacted()
            : start == Start.LASSO
                ? latest.get(0).fork(training.penalties())
                : PointSolver.empty(training.problem(), training.penalties());
    solver.solve(lambda, strengths[s], false);
    finish(s, solver, lambda, solutions);
  }
}
