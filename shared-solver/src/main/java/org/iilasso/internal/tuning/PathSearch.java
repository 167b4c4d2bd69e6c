package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.Selection;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Goes down the grid for as long as the {@link StopRule} allows: in long strides where it may, and
 * then more finely around the choice.
 */
public final class PathSearch {
  /**
   * So many lambdas are fitted between two looks at the stop rule, while a split's solvers are at
   * hand.
   */
  private static final int ROUND = 4;

  /**
   * The ratio of lambdas a stride apart is no smaller than this, over which a loss changes little
   * near its minimum.
   */
  private static final double STRIDE = 0.75;

  /**
   * A minimum whose second difference is below this share of a standard error can gain only an
   * eighth of that nearby.
   */
  private static final double FLAT = 0.4;

  private final Grid grid;
  private final StopRule rule;
  private final List<List<GridPoint>> curves;
  private final boolean seeksMinimum;
  private @Nullable Ending ending;

  private PathSearch(FitSpec spec, Grid grid, @Nullable Scout scout) {
    this.grid = grid;
    seeksMinimum = spec.settings.get(Option.SELECT, Selection.class) != Selection.ONE_SE;
    rule = new StopRule(spec, grid, scout);
    curves = Stream.<List<GridPoint>>generate(ArrayList::new).limit(grid.strengths.length).toList();
  }

  /** Fits the path with cross-validation. */
  public static Paths validated(
      CrossValidation validation, FitSpec spec, Grid grid, Progress progress) {
    Scout scout = grid.openEnded ? Scout.run(validation, spec, grid, progress) : null;
    if (scout != null) {
      validation.restart(scout);
    }
    PathSearch search = new PathSearch(spec, grid, scout);
    // A limit can be passed within one stride, and some penalties depend on every lambda before.
    boolean strides =
        grid.openEnded
            && !spec.hasLimits()
            && (grid.strengths.length == 1 || !PathSolver.followsPath(spec.settings));
    int stride = strides ? grid.stepsWithin(STRIDE) : 1;
    int round = stride > 1 ? validation.round(ROUND / 2) : ROUND;
    // Strides are double down to this index.
    int coarse =
        stride == 1 || scout == null
            ? 0
            : validation.isLevel(scout) ? Integer.MAX_VALUE : scout.hopeless();
    IntUnaryOperator after = t -> t + (t + 2 * stride <= coarse ? 2 : 1) * stride;
    for (int t = 0; t < grid.lambdas.length && search.ending == null; ) {
      progress.report(
          "cross-validating in " + validation.folds() + " folds, " + search.position(t));
      boolean crowded = stride > 1 && t > 0 && search.isCrowded();
      int[] lambdas =
          IntStream.iterate(
                  crowded ? Math.min(t + stride, grid.lambdas.length - 1) : t,
                  next -> next < grid.lambdas.length,
                  after)
              .limit(crowded ? 1 : round)
              .toArray();
      validation.fit(lambdas, grid.strengths.length).forEach(search::add);
      t = after.applyAsInt(lambdas[lambdas.length - 1]);
    }
    Paths paths = search.result(validation.folds(), scout);
    while (search.bisect(validation, Selector.choose(paths, grid, spec))) {
      progress.report("cross-validating near the best lambda");
    }
    return paths;
  }

  /** Once the model of every strength is crowded, a step is costly and changes the loss little. */
  private boolean isCrowded() {
    return curves.stream().allMatch(curve -> rule.isCrowded(curve.get(curve.size() - 1)));
  }

  /**
   * Fits the lambdas half-way between a point and its neighbours on its curve, and returns whether
   * any were worth it.
   */
  private boolean bisect(CrossValidation validation, GridPoint point) {
    List<GridPoint> curve = curves.get(point.strength);
    int at = curve.indexOf(point);
    if (seeksMinimum
        && at > 0
        && at + 1 < curve.size()
        && curve.get(at - 1).score.mean() + curve.get(at + 1).score.mean() - 2 * point.score.mean()
            < FLAT * point.score.standardError()) {
      return false;
    }
    int[] lambdas =
        IntStream.of(at - 1, at + 1)
            .filter(
                next ->
                    next >= 0
                        && next < curve.size()
                        && Math.abs(curve.get(next).lambda - point.lambda) > 1)
            .map(next -> (curve.get(next).lambda + point.lambda) / 2)
            .toArray();
    if (lambdas.length > 0) {
      validation.fit(lambdas, point.strength + 1).stream()
          .flatMap(List::stream)
          .forEach(this::insert);
    }
    return lambdas.length > 0;
  }

  private void insert(GridPoint point) {
    List<GridPoint> curve = curves.get(point.strength);
    int at = Collections.binarySearch(curve, point, Comparator.comparingInt(each -> each.lambda));
    if (at < 0) {
      curve.add(~at, point);
    }
  }

  /** Fits the path on all rows alone, with a solver that is left at its last lambda. */
  public static Paths unvalidated(
      PathSolver path, TrainingFold whole, Grid grid, Progress progress) {
    PathSearch search = new PathSearch(whole.spec, grid, null);
    Score none = new Score();
    for (int t = 0; t < grid.usual && search.ending == null; t++) {
      progress.report("fitting the path, " + search.position(t));
      Solution[] solutions = path.next(grid.lambdas[t]);
      List<GridPoint> points = new ArrayList<>();
      for (int s = 0; s < solutions.length; s++) {
        points.add(
            new GridPoint(
                whole, s, t, solutions[s], none, none, solutions[s].converged ? 0 : 1, List.of()));
      }
      search.add(points);
    }
    return search.result(0, null);
  }

  private void add(List<GridPoint> points) {
    if (ending == null) {
      points.forEach(point -> curves.get(point.strength).add(point));
      ending = rule.check(curves);
    }
  }

  private String position(int t) {
    return "lambda "
        + (t + 1)
        + (t < grid.usual ? " of " + (grid.automatic ? "about " : "") + grid.usual : "");
  }

  private Paths result(int folds, @Nullable Scout scout) {
    return new Paths(curves, folds, ending == null ? Ending.LAST_LAMBDA : ending, scout);
  }
}
