package org.iilasso.internal.tuning;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.Selection;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;

/** Chooses one of the fitted points, by the user's rule and within the user's limits. */
public final class Selector {
  /** A loss must be lower by this share to beat a simpler model's. */
  private static final double TIE = 1e-9;

  /** Models whose largest correlations differ by less than this are equally independent. */
  private static final double SAME_CORRELATION = 0.05;

  /** The losses of normal errors vary up to about this many times as much as expected. */
  private static final double SLACK = 1.25;

  private Selector() {}

  public static GridPoint choose(Paths paths, Grid grid, FitSpec spec) {
    return choose(paths, grid, spec, GridPoint::isAllowed)
        .orElseThrow(() -> beyondLimits(paths, grid, spec));
  }

  /** Chooses among some of the points, or returns nothing if there is none. */
  public static Optional<GridPoint> choose(
      Paths paths, Grid grid, FitSpec spec, Predicate<GridPoint> allowed) {
    List<GridPoint> bests =
        IntStream.range(grid.firstCandidate, grid.strengths.length)
            .mapToObj(s -> best(paths, s, allowed))
            .filter(allowed)
            .toList();
    return bests.isEmpty() ? Optional.empty() : Optional.of(among(bests, paths, spec, allowed));
  }

  private static GridPoint among(
      List<GridPoint> bests, Paths paths, FitSpec spec, Predicate<GridPoint> allowed) {
    if (paths.folds() == 0) {
      return bests.get(bests.size() - 1);
    }
    GridPoint min = lowest(bests);
    Selection rule = spec.settings.get(Option.SELECT, Selection.class);
    double bar =
        rule == Selection.INDEPENDENT
            ? bar(min.score, spec.settings.get(Option.CV_LOSS, CvLoss.class), spec)
            : min.score.mean() + min.score.standardError();
    Predicate<GridPoint> nearlyAsGood = point -> allowed.test(point) && point.score.mean() <= bar;
    return switch (rule) {
      case MIN -> min;
      case INDEPENDENT -> mostIndependent(bests.stream().filter(nearlyAsGood).toList());
      case ONE_SE ->
          paths.curves().get(min.strength).stream().filter(nearlyAsGood).findFirst().orElse(min);
    };
  }

  /**
   * Returns the largest loss that the default rule takes to be about as good as the best: one
   * standard error more. A few wild rows can make that a third of the loss, though they are lost
   * alike by every model, so it is bounded by about what normal errors would give.
   */
  public static double bar(Score best, CvLoss loss, FitSpec spec) {
    return best.mean() + best.boundedError(SLACK * spec.response.family.lossVariation(loss));
  }

  /**
   * Returns the best allowed point of one strength, or without cross-validation the last; the first
   * if none is allowed.
   */
  public static GridPoint best(Paths paths, int strength) {
    return best(paths, strength, GridPoint::isAllowed);
  }

  /** Returns the same among some of the points. */
  public static GridPoint best(Paths paths, int strength, Predicate<GridPoint> allowed) {
    List<GridPoint> curve = paths.curves().get(strength);
    GridPoint best = curve.get(0);
    for (GridPoint next : curve) {
      boolean better =
          paths.folds() == 0
              || !allowed.test(best)
              || next.score.mean() < best.score.mean() * (1 - TIE);
      best = better && allowed.test(next) ? next : best;
    }
    return best;
  }

  /**
   * Goes by what each model is, since a large alpha at a tiny lambda is no more independent than
   * the Lasso.
   */
  private static GridPoint mostIndependent(List<GridPoint> rivals) {
    List<GridPoint> small =
        rivals.stream().filter(point -> point.size <= rivals.get(0).size).toList();
    double least =
        small.stream().mapToDouble(point -> point.correlations().largest()).min().orElseThrow();
    List<GridPoint> unlike =
        small.stream()
            .filter(point -> point.correlations().largest() <= least + SAME_CORRELATION)
            .toList();
    int fewest = unlike.stream().mapToInt(point -> point.size).min().orElseThrow();
    return lowest(unlike.stream().filter(point -> point.size == fewest).toList());
  }

  /** Of equal losses, returns the last. */
  private static GridPoint lowest(List<GridPoint> points) {
    double lowest = points.stream().mapToDouble(point -> point.score.mean()).min().orElseThrow();
    return points.stream()
        .filter(point -> point.score.mean() <= lowest * (1 + TIE))
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  private static InvalidOptionException beyondLimits(Paths paths, Grid grid, FitSpec spec) {
    boolean tooLarge =
        paths.curves().stream()
            .skip(grid.firstCandidate)
            .flatMap(List::stream)
            .allMatch(point -> point.size > spec.mostOnPath());
    return tooLarge
        ? spec.settings.invalid(
            Option.MAX_FEATURES,
            "every model at the given lambda has more attributes; raise lambda, or leave it at"
                + " auto")
        : spec.settings.invalid(
            Option.MAX_CORRELATION,
            grid.automatic
                ? "the attributes that penalty factors of 0 keep in every model are more correlated"
                    + " than that"
                : "every model at the given lambda has attributes that are more correlated; raise"
                    + " alpha or lambda, or leave them at auto");
  }
}
