package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Progress;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/** Goes down the grid for as long as the {@link StopRule} allows. */
public final class PathSearch {
  /**
   * So many lambdas are fitted between two looks at the stop rule, while a split's solvers are at
   * hand.
   */
  private static final int ROUND = 4;

  private final Grid grid;
  private final StopRule rule;
  private final List<List<GridPoint>> curves;
  private @Nullable Ending ending;

  private PathSearch(FitSpec spec, Grid grid, @Nullable Scout scout) {
    this.grid = grid;
    rule = new StopRule(spec, grid, scout);
    curves = Stream.<List<GridPoint>>generate(ArrayList::new).limit(grid.strengths.length).toList();
  }

  /** Fits the path with cross-validation. */
  public static Paths validated(
      CrossValidation validation, FitSpec spec, Grid grid, Progress progress) {
    Scout scout = grid.openEnded ? Scout.run(validation, spec, grid, progress) : null;
    validation.restart();
    PathSearch search = new PathSearch(spec, grid, scout);
    for (int t = 0; t < grid.lambdas.length && search.ending == null; t += ROUND) {
      progress.report(
          "cross-validating in " + validation.folds() + " folds, " + search.position(t));
      validation
          .fit(
              IntStream.range(t, Math.min(t + ROUND, grid.lambdas.length)).toArray(),
              grid.strengths.length)
          .forEach(search::add);
    }
    return search.result(validation.folds(), scout);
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
                whole,
                s,
                t,
                solutions[s],
                none,
                none,
                solutions[s].violation > whole.spec.tolerance() ? 1 : 0));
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
