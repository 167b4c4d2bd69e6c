package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Start;
import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.descent.Problem;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Solves for several strengths at one falling lambda after another, each Lasso warm-started from
 * the last.
 */
public final class PathSolver {
  /** The Lasso reaches a distant lambda in steps of at most this ratio. */
  private static final double LONGEST_STEP = 0.5;

  /** From this share of the largest lambda, the step to any smaller one is taken at once. */
  private static final double LAST_STEP = 1e-6;

  /** A path that is only drawn climbs the ladder again when lambda has fallen by this ratio. */
  private static final double CLIMB_RATIO = 0.7;

  private final TrainingFold training;
  private final double[] strengths;
  private final @Nullable Problem problem;
  private final Start start;
  private final Precision precision;

  /** On tall or very sparse data a round of descent costs far more than a look at the gradients. */
  private final boolean anticipates;

  private final Restarts restarts;
  private final @Nullable Relaxation relaxation;

  /**
   * The solvers that are needed again: the Lasso's, the last strength's, and all that follow their
   * path.
   */
  private final @Nullable PointSolver[] latest;

  private double reached;

  /** The lambda of the last climb. */
  private double climbed = Double.POSITIVE_INFINITY;

  /** Takes strengths of which the first is 0. */
  public PathSolver(TrainingFold training, double[] strengths, Precision precision) {
    this.precision = precision;
    this.training = training;
    this.strengths = strengths;
    latest = new PointSolver[strengths.length];
    Settings settings = training.spec.settings;
    start = startOf(settings);
    anticipates = training.design.regime().hasCostlyDescent();
    problem = training.isConstant() ? null : training.newProblem();
    restarts = new Restarts(training);
    relaxation =
        settings.isOn(Option.RELAX) && precision != Precision.SCOUT
            ? new Relaxation(training, strengths.length)
            : null;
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
    if (latest[0] == null) {
      begin(lambda);
    }
    solveLasso(lambda);
    solutions[0] = latest(0).solution();
    if (start == Start.LADDER && strengths.length > 1) {
      climb(lambda, solutions);
    }
    for (int s = 1; s < strengths.length && start != Start.LADDER; s++) {
      solveFromStart(s, lambda, solutions);
    }
    for (int s = 0; s < strengths.length && relaxation != null; s++) {
      solutions[s] = relaxation.refit(problem(), s, solutions[s]);
    }
    return solutions;
  }

  /**
   * Refines the latest solution of the Lasso or of the last strength, for a model that is handed
   * out.
   */
  public Refined refine(int s) {
    if (training.isConstant()) {
      return new Refined(training.constantSolution(), false);
    }
    PointSolver solver = latest(s);
    Solution before = solver.solution();
    solver.polish(reached, strengths[s]);
    Solution after = solver.solution();
    return relaxation != null
        ? relaxation.refine(problem(), after)
        : new Refined(after, Refined.runsAway(training, before, after));
  }

  /** Returns what is needed to go on from the last lambda. */
  public Checkpoint checkpoint() {
    int kept = training.isConstant() ? 0 : start == Start.PREVIOUS ? strengths.length : 1;
    return new Checkpoint(
        reached,
        IntStream.range(0, kept).mapToObj(s -> latest(s).solution()).toArray(Solution[]::new));
  }

  /** Goes on from a checkpoint. One that lacks a needed solution is of no use, and is ignored. */
  public void resume(Checkpoint checkpoint) {
    int needed = start == Start.PREVIOUS ? strengths.length : 1;
    if (checkpoint.solutions.length >= needed) {
      reached = checkpoint.lambda;
      for (int s = 0; s < needed; s++) {
        latest[s] =
            PointSolver.at(
                problem(),
                s == 0 ? problem().lasso() : problem().penalties(),
                checkpoint.solutions[s]);
      }
    }
  }

  private void begin(double lambda) {
    PointSolver lasso = PointSolver.empty(problem());
    reached = training.largestLambda();
    latest[0] = lasso;
    if (start != Start.PREVIOUS) {

      return;
    }
    double step = Grid.step(training.spec.settings);
    for (int s = 1; s < strengths.length; s++) {
      latest[s] = lasso.fork(problem().penalties());
      // The first lambda has the automatic path's points as its previous ones.
      for (double at = reached * step;
          at > Math.max(lambda * (1 + Ladder.SAME_RUNG), reached * LAST_STEP);
          at *= step) {
        compacted(s).solve(at, strengths[s], 0, false);
      }
    }
  }

  private double slack(int s, double lambda) {
    return precision.isLoose(s) ? training.spec.slack(lambda) : 0;
  }

  private Problem problem() {
    return Objects.requireNonNull(problem);
  }

  private PointSolver latest(int s) {
    return Objects.requireNonNull(latest[s]);
  }

  /** Returns a strength's solver, ready for the next lambda. */
  private PointSolver compacted(int s) {
    PointSolver solver = latest(s).compacted();
    latest[s] = solver;
    return solver;
  }

  private void solveLasso(double lambda) {
    do {
      double next = reached * LONGEST_STEP;
      reached = next > Math.max(lambda, training.largestLambda() * LAST_STEP) ? next : lambda;
      PointSolver lasso = compacted(0);
      if (anticipates) {
        lasso.anticipate(reached);
      }
      lasso.solve(
          reached, 0, reached > lambda ? training.spec.slack(reached) : slack(0, lambda), false);
    } while (reached > lambda);
  }

  private void climb(double lambda, Solution[] solutions) {
    int top = strengths.length - 1;
    if (precision == Precision.CURVE && top == 1 && lambda > CLIMB_RATIO * climbed) {
      PointSolver solver = compacted(top);
      solver.solve(lambda, strengths[top], slack(top, lambda), false);
      finish(top, solver, lambda, solutions);
      return;
    }
    climbed = lambda;
    Ladder ladder = new Ladder(training, problem(), latest(0), lambda);
    // Unless it is of use, the last climb's solver must not stay alive beside this one.
    latest[top] = ladder.isConvex(strengths[top]) ? latest[top] : null;
    for (int s = 1; s <= top; s++) {
      PointSolver solver = ladder.reach(strengths[s], s == top, latest[s]);
      if (!precision.isLoose(s) || training.spec.settings.count(Option.RESTARTS) > 0) {
        // The climb goes on from the loose solution, as it would if this strength were only a rung.
        solver = solver.fork(problem().penalties());
        solver.solve(lambda, strengths[s], 0, !ladder.isConvex(strengths[s]));
      }
      finish(s, solver, lambda, solutions);
    }
  }

  private void finish(int s, PointSolver solver, double lambda, Solution[] solutions) {
    PointSolver best =
        restarts.best(problem(), solver, solutions[0], lambda, strengths[s], start == Start.LADDER);
    solutions[s] = best.solution();
    if (start == Start.PREVIOUS || s == strengths.length - 1) {
      latest[s] = best;
    }
  }

  private void solveFromStart(int s, double lambda, Solution[] solutions) {
    PointSolver solver =
        start == Start.PREVIOUS
            ? compacted(s)
            : start == Start.LASSO
                ? latest(0).fork(problem().penalties())
                : PointSolver.empty(problem()).fork(problem().penalties());
    solver.solve(lambda, strengths[s], start == Start.PREVIOUS ? 0 : slack(s, lambda), false);
    finish(s, solver, lambda, solutions);
  }
}
