package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.iilasso.internal.path.Checkpoint;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.QuadraticPath;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The path on one split's training rows. Between rounds it keeps checkpoints and no solver, so the
 * memory of a fit grows with its threads and not with its folds.
 */
final class SplitPath {
  final TrainingFold training;
  final Validator validator;
  private final Grid grid;
  private final QuadraticPath shortcut;
  private final TreeMap<Integer, Checkpoint> checkpoints = new TreeMap<>();

  private final List<Screen.Step> scouted = new ArrayList<>();
  private int screenedFrom = Integer.MAX_VALUE;
  private @Nullable Screen screen;

  /** A solution with its held-out scores. */
  record Fit(Solution solution, Score deviance, Score score) {}

  SplitPath(TrainingFold training, Validator validator, Grid grid) {
    this.training = training;
    this.validator = validator;
    this.grid = grid;
    shortcut = new QuadraticPath(training, validator.rows);
  }

  /**
   * Returns the fits of the first few strengths at some of the grid's lambdas, by lambda and
   * strength.
   */
  Fit[][] fit(int[] lambdas, int strengths, Precision precision) {
    int plain = (int) Arrays.stream(lambdas).filter(t -> t < screenedFrom).count();
    Fit[][] fits =
        Stream.of(Arrays.copyOf(lambdas, plain), Arrays.copyOfRange(lambdas, plain, lambdas.length))
            .filter(some -> some.length > 0)
            .flatMap(some -> Arrays.stream(run(some, strengths, precision)))
            .toArray(Fit[][]::new);
    training.design.caches().shrink();
    return fits;
  }

  /** Takes lambdas that are all on one side of {@link #screenedFrom}. */
  private Fit[][] run(int[] lambdas, int strengths, Precision precision) {
    Screen own = lambdas[0] < screenedFrom ? null : screen();
    TrainingFold rows = own == null ? training : own.training;
    double[] some = Arrays.copyOf(grid.strengths, strengths);
    PathSolver path = new PathSolver(rows, some, precision);
    Map.Entry<Integer, Checkpoint> nearest = checkpoints.floorEntry(lambdas[0]);
    if (nearest != null && (own == null || nearest.getKey() >= screenedFrom)) {
      path.resume(nearest.getValue());
    }
    Fit[][] fits = new Fit[lambdas.length][];
    int solved = -1;
    for (int t = 0; t < lambdas.length; t++) {
      double lambda = grid.lambdas[lambdas[t]];
      Solution[] solutions = shortcut.solve(some, lambda, precision);
      if (solutions.length == 0) {
        solutions = path.next(lambda);
        solved = lambdas[t];
        if (precision == Precision.SCOUT && !scouted.isEmpty() && shortcut.pays()) {
          shortcut.consider(scouted.get(scouted.size() - 1).solution(), solutions[0]);
        }
      }
      fits[t] =
          Arrays.stream(solutions)
              .map(solution -> validator.score(own == null ? solution : own.widened(solution)))
              .toArray(Fit[]::new);
      if (precision == Precision.SCOUT) {
        scouted.add(new Screen.Step(fits[t][0].solution(), lambda));
      }
    }
    if (solved >= 0) {
      checkpoints.put(solved, path.checkpoint());
    }
    rows.design.caches().shrink();
    return fits;
  }

  private Screen screen() {
    if (screen == null) {
      screen = new Screen(training, scouted);
      training.design.caches().clear();
    }
    return screen;
  }

  /**
   * Forgets the checkpoints, so that the path starts again from the empty model.
   *
   * @param from the index of the lambda from which on a {@link Screen} is used
   */
  void restart(int from) {
    checkpoints.clear();
    screenedFrom = training.isConstant() ? Integer.MAX_VALUE : from;
  }
}
