package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.family.Families;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Split;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.CrossValidation;
import org.iilasso.internal.tuning.GridPoint;
import org.iilasso.internal.tuning.PathSearch;
import org.iilasso.internal.tuning.Paths;
import org.iilasso.internal.tuning.Selector;
import org.jspecify.annotations.Nullable;

/** Splits the rows, fits the paths and chooses a point. */
public final class Tuning {
  public final TrainingFold whole;
  public final Grid grid;
  public final Paths paths;
  final Resampling resampling;
  final @Nullable CrossValidation validation;
  final GridPoint choice;

  /** Without cross-validation, this is left at the end of the path. */
  private final PathSolver wholePath;

  public Tuning(FitSpec given, Memory memory, Progress progress) {
    int[] rows = Split.whole(given.data().rows()).training;
    FitSpec spec = given.transformed(rows);
    whole = new TrainingFold(spec, rows, memory.budget());
    grid = new Grid(spec, whole.largestLambda());
    resampling =
        new Resampling(
            given,
            grid.hasChoice() && !whole.isConstant() ? spec.settings.count(Option.FOLDS) : 0,
            spec.settings.changed().contains(Option.FOLDS));
    // A limit is judged on the path's models, so they must be the ones that would be handed out.
    Precision wholePrecision =
        spec.hasLimits() || grid.lambdas.length == 1
            ? Precision.EXACT
            : resampling.splits.isEmpty() ? Precision.CURVE : Precision.PATH;
    wholePath = new PathSolver(whole, grid.strengths, wholePrecision);
    validation =
        resampling.splits.isEmpty()
            ? null
            : new CrossValidation(
                whole, grid, resampling.splits, resampling.clusters.rows(), memory, wholePrecision);
    paths =
        validation == null
            ? PathSearch.unvalidated(wholePath, whole, grid, progress)
            : PathSearch.validated(validation, spec, grid, progress);
    choice = Selector.choose(paths, grid, spec);
  }

  /**
   * Returns a model that was made from a point's, scored by making it in the same way in each fold.
   */
  GridPoint derive(GridPoint point, Solution model, IntFunction<Solution> inFold) {
    return validation == null ? point.with(model) : validation.derive(point, model, inFold);
  }

  /**
   * Returns the Lasso's best model within a size. The path may have stridden over it, and a report
   * would then compare with a worse Lasso than the user could fit.
   */
  GridPoint bestLasso(int size) {
    GridPoint best = Selector.best(paths, 0, point -> point.isAllowed(size));
    List<GridPoint> curve = paths.curves().get(0);
    int next = curve.indexOf(best) + 1;
    if (validation == null || next == curve.size() || curve.get(next).size <= size) {
      return best;
    }
    return Stream.concat(
            Stream.of(best),
            validation.lassoBetween(best, curve.get(next)).stream()
                .filter(point -> point.isAllowed(size)))
        .min(Comparator.comparingDouble(point -> point.score.mean()))
        .orElse(best);
  }

  /** Returns the plan of memory for tuning. */
  public static Memory memory(Observations data, Settings settings) {
    boolean onePoint =
        settings.list(Option.LAMBDA).length == 1
            && settings.list(Option.ALPHA).length + settings.list(Option.GAMMA).length == 1;
    long classes = Arrays.stream(data.classSizes()).filter(size -> size > 0).count();
    return new Memory(
        data,
        onePoint ? 1 : 1 + Math.min(data.rows(), settings.count(Option.FOLDS)),
        Families.of(data, settings).vectors((int) classes),
        settings.threads());
  }

  /**
   * Returns a point's model, computed as if its values had been typed in: then the grid cannot
   * matter, even where minima are many.
   */
  Refined refine(GridPoint point) {
    int s = point.strength;
    int t = point.lambda;
    // Without redundant indicators or classes the Lasso has one solution, however it is reached.
    boolean unique =
        s == 0
            && grid.lambdas[t] > 0
            && whole.family.isIdentified()
            && whole.design.schema().multiLabelAttributes().length == 0;
    boolean asTyped = grid.lambdas.length == 1 && (s == 0 || s == grid.strengths.length - 1);
    if (paths.folds() == 0 && (asTyped || (unique && t == paths.lastLambda()))) {
      return wholePath.refine(s);
    }
    double[] strengths = s == 0 ? new double[] {0} : new double[] {0, grid.strengths[s]};
    PathSolver solver = new PathSolver(whole, strengths, Precision.EXACT);
    boolean followsPath = s > 0 && !grid.automatic && PathSolver.followsPath(whole.spec.settings);
    for (int before = followsPath ? 0 : t; before <= t; before++) {
      solver.next(grid.lambdas[before]);
    }
    return solver.refine(strengths.length - 1);
  }
}
