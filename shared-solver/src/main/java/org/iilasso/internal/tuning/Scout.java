package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.iilasso.Progress;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;

/**
 * Runs the cheap Lasso down the whole range of lambda in long steps, to learn how far the path must
 * go. A loss that is flat, or rises while the model is tiny, proves nothing: under a baseline drift
 * or a batch effect, or where the signal is a difference of near-copies, the gain comes much
 * further down.
 *
 * @param goal the first model that predicts about as well as any
 * @param points all that were tried
 * @param hopeless the index of a lambda down to which the Lasso is far worse than at its best
 */
public record Scout(GridPoint goal, List<GridPoint> points, int hopeless) {
  /** The ratio of one scouted lambda to the one before. */
  private static final double STEP = 0.5;

  /** A nearly full model takes so many steps at once. */
  private static final int LONG_STEPS = 3;

  /** The scout goes at least to this share of the largest lambda, and on while it gains. */
  private static final double RANGE = 1e-5;

  /**
   * A model whose training deviance is this share of the best held-out one interpolates, so that
   * smaller lambdas hardly change it.
   */
  private static final double INTERPOLATING = 1e-3;

  /** A gain counts if it is more than this share of the loss, or of its standard error. */
  private static final double SHARE_OF_LOSS = 0.002;

  private static final double SHARE_OF_ERROR = 0.1;

  /** No rule chooses a model whose loss is so many standard errors above the best. */
  private static final double HOPELESS = 4;

  static Scout run(CrossValidation validation, FitSpec spec, Grid grid, Progress progress) {
    double floor = grid.lambdas[0] * RANGE * spec.constraints.factorRange();
    List<GridPoint> points = new ArrayList<>();
    int stride = grid.stepsFor(STEP);
    for (int from = 0, step = stride; ; ) {
      progress.report("cross-validating the Lasso, step " + (points.size() + 1));
      // Long steps are costly, so none is taken ahead.
      int round = step > stride ? 1 : validation.round(1);
      for (GridPoint point : validation.scout(grid.indices(from, step, round))) {
        points.add(point);
        Scout scout = of(points);
        boolean goesOn =
            (grid.lambdas[point.lambda] > floor || scout.goal == point)
                && point.lambda + stride < grid.lambdas.length
                && 2 * point.solution.loss > INTERPOLATING * scout.goal.deviance.mean()
                && !StopRule.isSaturated(spec, points.get(0), point)
                && !StopRule.isOverconfident(spec, point);
        if (!goesOn) {
          return scout;
        }
        step = (validation.isNearlyFull(point) ? LONG_STEPS : 1) * stride;
        from = Math.min(grid.lambdas.length - 1, point.lambda + step);
      }
    }
  }

  /** Returns the model at the smallest lambda that was tried. */
  public GridPoint last() {
    return points.get(points.size() - 1);
  }

  /** Returns the index of the first lambda with so many features a vector, or the largest int. */
  int firstWith(int features) {
    return points.stream()
        .filter(
            point -> point.solution.features.length >= features * point.solution.intercepts.length)
        .mapToInt(point -> point.lambda)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  private static Scout of(List<GridPoint> points) {
    Score best =
        Collections.min(points, Comparator.comparingDouble(point -> point.deviance.mean()))
            .deviance;
    double bar =
        best.mean() + Math.min(SHARE_OF_LOSS * best.mean(), SHARE_OF_ERROR * best.standardError());
    int hopeless =
        points.stream()
            .takeWhile(
                point -> point.deviance.mean() > best.mean() + HOPELESS * best.standardError())
            .mapToInt(point -> point.lambda)
            .max()
            .orElse(0);
    return new Scout(
        points.stream().filter(point -> point.deviance.mean() <= bar).findFirst().orElseThrow(),
        List.copyOf(points),
        hopeless);
  }
}
