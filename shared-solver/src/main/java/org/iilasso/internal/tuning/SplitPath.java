package org.iilasso.internal.tuning;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.iilasso.internal.path.Checkpoint;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;

/**
 * The path on one split's training rows. Between rounds it keeps checkpoints and no solver, so the
 * memory of a fit grows with its threads and not with its folds.
 */
final class SplitPath {
  final TrainingFold training;
  final Validator validator;
  private final Grid grid;
  private final TreeMap<Integer, Checkpoint> checkpoints = new TreeMap<>();

  /** A solution with its held-out scores. */
  record Fit(Solution solution, Score deviance, Score score) {}

  SplitPath(TrainingFold training, Validator validator, Grid grid) {
    this.training = training;
    this.validator = validator;
    this.grid = grid;
  }

  /**
   * Returns the fits of the first few strengths at some of the grid's lambdas, by lambda and
   * strength.
   */
  Fit[][] fit(int[] lambdas, int strengths, Precision precision) {
    PathSolver path = new PathSolver(training, Arrays.copyOf(grid.strengths, strengths), precision);
    Map.Entry<Integer, Checkpoint> nearest = checkpoints.floorEntry(lambdas[0]);
    if (nearest != null) {
      path.resume(nearest.getValue());
    }
    Fit[][] fits = new Fit[lambdas.length][];
    for (int t = 0; t < lambdas.length; t++) {
      fits[t] =
          Arrays.stream(path.next(grid.lambdas[lambdas[t]]))
              .map(validator::score)
              .toArray(Fit[]::new);
    }
    checkpoints.put(lambdas[lambdas.length - 1], path.checkpoint());
    training.design.caches().shrink();
    return fits;
  }

  /** Forgets the checkpoints, so that the path starts again from the empty model. */
  void restart() {
    checkpoints.clear();
  }
}
