package org.iilasso.internal.tuning;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.Selection;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the path ends. It goes by the deviance, and by the strengths that may be chosen.
 */
final class StopRule {

  /** A trend is judged over this factor in lambda. */
  private static final double WINDOW = 3;

  /** A rise of {@link #STEEP} standard errors is believed over this smaller factor. */
  private static final double SHORT_WINDOW = 1.3;

  private static final double STEEP = 4;

  /** A curve is flat if it moves less than this share of a standard error over the window. */
  private static final double FLAT = 0.01;

  /** Beyond its usual end, the path must gain this share to go on. */
  private static final double FLAT_BEYOND_USUAL = 0.1;

  /**
   * A model can shrink again, so the path goes on until all have broken the limits over this factor
   * in lambda.
   */
  private static final double LIMIT_WINDOW = 1.5;

  /**
   * A curve gains slowly if it falls by less than this share of a standard error from one point to
   * the next.
   */
  private static final double SLOW = 0.5;

  /** A model is large if it has so many features in each vector. */
  static final int LARGE = 50;

  /** A fit is nearly exact if its training deviance is below this share of the held-out one. */
  private static final double NEARLY_EXACT = 0.05;

  private final FitSpec spec;
  private final Grid grid;
  private final @Nullable Scout scout;

  /** Without a scout, the loss is no reason to stop. */
  StopRule(FitSpec spec, Grid grid, @Nullable Scout scout) {
    this.spec = spec;
    this.grid = grid;
    this.scout = scout;
  }

  /**
   * Takes each strength's points so far, and returns why the path ends at the last, or null if it
   * goes on.
   */
  @Nullable Ending check(List<List<GridPoint>> curves) {
    if (!grid.automatic) {
      return null;
    }
    List<List<GridPoint>> candidates = curves.subList(grid.firstCandidate, curves.size());
    GridPoint leader = last(candidates.get(0));
    int lastAllowed =
        candidates.stream()
            .flatMap(List::stream)
            .filter(GridPoint::isAllowed)
            .mapToInt(point -> point.lambda)
            .max()
            .orElse(0);
    if (lambda(leader) * LIMIT_WINDOW < grid.lambdas[lastAllowed]) {
      return Ending.BEYOND_LIMITS;
    }
    if (isSaturated(spec, curves.get(0).get(0), leader)) {
      return Ending.SATURATED;
    }
    if (scout == null) {
      return null;
    }
    // A relaxed fit is confident at every lambda, so the scout, which is not relaxed, judges for
    // it.
    if (spec.settings.isOn(Option.RELAX)
        ? leader.lambda >= scout.last().lambda && isOverconfident(spec, scout.last())
        : isOverconfident(spec, leader)) {
      return Ending.OVERCONFIDENT;
    }
    boolean done =
        lastAllowed == leader.lambda
            && hasReached(candidates.get(0), scout.goal())
            && candidates.stream()
                .allMatch(
                    curve ->
                        !last(curve).isAllowed()
                            || hasTurnedUp(curve)
                            || isFlat(curve)
                            || isSpent(curve)
                            || isSettled(curve, candidates));
    return done ? Ending.NO_GAIN : null;
  }

  static boolean isSaturated(FitSpec spec, GridPoint first, GridPoint point) {
    return point.solution.loss < spec.response.family.saturation() * first.solution.loss;
  }

  static boolean isOverconfident(FitSpec spec, GridPoint point) {
    return 2 * point.solution.loss < spec.response.family.overconfidence() * point.deviance.mean();
  }

  /**
   * A stronger penalty finds the Lasso's gain at a smaller lambda: at the latest where it fits the
   * training rows as closely.
   */
  private static boolean hasReached(List<GridPoint> curve, GridPoint goal) {
    GridPoint now = last(curve);
    return now.lambda >= goal.lambda
        && (now.strength == 0
            || goal.lambda == 0
            || now.solution.loss <= goal.solution.loss
            || lowest(curve).deviance.mean() <= goal.deviance.mean());
  }

  private boolean hasTurnedUp(List<GridPoint> curve) {
    GridPoint lowest = lowest(curve);
    double rise = last(curve).deviance.mean() - lowest.deviance.mean();
    double error = lowest.deviance.standardError();
    double distance = lambda(lowest) / lambda(last(curve));
    return (distance > WINDOW && rise > error)
        || (distance > SHORT_WINDOW && rise > STEEP * error)
        || distance > WINDOW * WINDOW;
  }

  /**
   * Where the smallest alpha is past its best and about as good as any, the default rule chooses
   * among models that are no larger and about as good. A curve then has nothing to add if it has
   * grown larger and gains slowly, or is already good enough and hardly gains.
   */
  private boolean isSettled(List<GridPoint> curve, List<List<GridPoint>> candidates) {
    GridPoint now = last(curve);
    GridPoint first = lowest(candidates.get(0));
    Score best =
        candidates.stream()
            .map(other -> lowest(other).deviance)
            .min(Comparator.comparingDouble(Score::mean))
            .orElseThrow();
    double bar = Selector.bar(best, CvLoss.DEVIANCE, spec);
    if (spec.settings.get(Option.SELECT, Selection.class) != Selection.INDEPENDENT
        || lambda(first) <= WINDOW * lambda(now)
        || first.deviance.mean() > bar) {
      return false;
    }
    double fall =
        (curve.get(curve.size() - 2).deviance.mean() - now.deviance.mean()) / best.standardError();
    return now.size > first.size
        ? fall < SLOW
        : fall < FLAT_BEYOND_USUAL && lowest(curve).deviance.mean() <= bar;
  }

  /** Returns whether a model is large, and has a feature for every three rows in each vector. */
  boolean isCrowded(GridPoint point) {
    return point.solution.features.length
        >= point.solution.intercepts.length * Math.max(LARGE, spec.data().rows() / 3);
  }

  /**
   * A crowded model that all but interpolates its rows has little left to learn once it has stopped
   * gaining for two points. The curves of smaller ones are jagged, and can gain late.
   */
  private boolean isSpent(List<GridPoint> curve) {
    GridPoint now = last(curve);
    return curve.size() > 2
        && isCrowded(now)
        && 2 * now.solution.loss < NEARLY_EXACT * now.deviance.mean()
        && lowest(curve.subList(0, curve.size() - 2)).deviance.mean()
                - lowest(curve).deviance.mean()
            < FLAT_BEYOND_USUAL * now.deviance.standardError();
  }

  private boolean isFlat(List<GridPoint> curve) {
    GridPoint now = last(curve);
    int from = curve.size() - 1;
    while (from > 0 && lambda(curve.get(from)) < WINDOW * lambda(now)) {
      from--;
    }
    double fall = curve.get(from).deviance.mean() - now.deviance.mean();
    double error = now.deviance.standardError();
    return now.lambda + 1 >= grid.usual
        ? lowest(curve).lambda < now.lambda || fall < FLAT_BEYOND_USUAL * error
        : from > 0 && Math.abs(fall) < FLAT * error;
  }

  private double lambda(GridPoint point) {
    return grid.lambdas[point.lambda];
  }

  private static GridPoint last(List<GridPoint> curve) {
    return curve.get(curve.size() - 1);
  }

  private static GridPoint lowest(List<GridPoint> curve) {
    return Collections.min(curve, Comparator.comparingDouble(point -> point.deviance.mean()));
  }
}
