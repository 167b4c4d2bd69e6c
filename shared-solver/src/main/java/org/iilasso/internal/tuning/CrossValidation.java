package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Workers;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Fits parts of the grid on all rows and on every split, side by side, and pools the held-out
 * scores.
 */
public final class CrossValidation {
  private static final int TALL_ROUND = 4;

  /** The time of a model with all features grows with their cube, and is small up to so many. */
  private static final int FEW_FEATURES = 500;

  private final TrainingFold whole;
  private final Grid grid;
  private final List<Split> splits = new ArrayList<>();
  private final Partition clusters;
  private final int threads;
  private final Precision wholePrecision;
  private final Budget budget;

  /**
   * The path of all rows, and then each split's. A path is made by the thread that first needs it.
   */
  private final @Nullable SplitPath[] paths;

  public CrossValidation(
      TrainingFold whole,
      Grid grid,
      List<Split> folds,
      Partition clusters,
      Memory memory,
      Precision wholePrecision) {
    this.wholePrecision = wholePrecision;
    this.whole = whole;
    this.grid = grid;
    this.clusters = clusters;
    threads = memory.threads();
    budget = memory.budget();
    splits.add(Split.whole(clusters.rows()));
    splits.addAll(folds);
    paths = new SplitPath[splits.size()];
  }

  int folds() {
    return splits.size() - 1;
  }

  /** Returns, for each of some falling lambdas, the points of the first few strengths. */
  List<List<GridPoint>> fit(int[] lambdas, int strengths) {
    return fit(lambdas, strengths, wholePrecision, foldPrecision());
  }

  /** Returns the Lasso's points at some falling lambdas, roughly. */
  List<GridPoint> scout(int[] lambdas) {
    return fit(lambdas, 1, Precision.SCOUT, Precision.SCOUT).stream()
        .map(points -> points.get(0))
        .toList();
  }

  /**
   * Returns how many long steps to take between two looks at the losses. They are more where a
   * solver's first Hessian is its main cost, and a step too far costs little.
   */
  int round(int usual) {
    return whole.design.regime().hasGram() && whole.design.features() <= FEW_FEATURES
        ? TALL_ROUND
        : usual;
  }

  /**
   * Returns whether a model has most of many features. It has then paid for nearly all noise, and
   * each further step is costly.
   */
  boolean isNearlyFull(GridPoint point) {
    int features = whole.design.features();
    return features > FEW_FEATURES
        && 2 * point.solution.features.length > features * point.solution.intercepts.length;
  }

  /**
   * Lambdas that the user gives are few, and their losses may be compared with another program's.
   */
  private Precision foldPrecision() {
    return grid.automatic ? Precision.FOLD : Precision.EXACT;
  }

  private List<List<GridPoint>> fit(
      int[] lambdas, int strengths, Precision ofWhole, Precision ofFolds) {
    SplitPath.Fit[][][] fits = new SplitPath.Fit[paths.length][][];
    Workers.run(
        paths.length,
        threads,
        k -> fits[k] = path(k).fit(lambdas, strengths, k == 0 ? ofWhole : ofFolds));
    return IntStream.range(0, lambdas.length)
        .mapToObj(
            t ->
                IntStream.range(0, strengths)
                    .mapToObj(
                        s ->
                            pool(s, lambdas[t], Arrays.stream(fits).map(fit -> fit[t][s]).toList()))
                    .toList())
        .toList();
  }

  /** Has every path start again from the empty model. */
  void restart() {
    Arrays.stream(paths).filter(Objects::nonNull).forEach(SplitPath::restart);
  }

  private SplitPath path(int k) {
    SplitPath path = paths[k];
    if (path == null) {
      Split split = splits.get(k);
      TrainingFold training = k == 0 ? whole : new TrainingFold(whole.spec, split.training, budget);
      path = new SplitPath(training, new Validator(training, split, clusters), grid);
      paths[k] = path;
    }
    return path;
  }

  /** Sums in the order of the splits, so that the result does not depend on the threads. */
  private GridPoint pool(int strength, int lambda, List<SplitPath.Fit> fits) {
    Score score = new Score();
    Score deviance = new Score();
    int unconverged = 0;
    for (SplitPath.Fit fit : fits) {
      score.add(fit.score());
      deviance.add(fit.deviance());
      unconverged += fit.solution().converged ? 0 : 1;
    }
    return new GridPoint(
        whole, strength, lambda, fits.get(0).solution(), score, deviance, unconverged);
  }

  /**
   * What the folds make of one point.
   *
   * @param score the loss that the user asked for
   * @param heldOut each row's linear predictor from the fold that held it out, or NaN
   */
  public record Revisit(Score score, List<Double> heldOut) {}

  /** Fits the folds at a point again, and changes each model before it is scored. */
  public Revisit revisit(GridPoint point, BiFunction<TrainingFold, Solution, Solution> change) {
    double[] heldOut = new double[clusters.rows()];
    Arrays.fill(heldOut, Double.NaN);
    Score[] scores = new Score[folds()];
    Workers.run(
        scores.length,
        threads,
        k -> {
          SplitPath path = path(k + 1);
          Solution solution =
              change.apply(
                  path.training,
                  path
                      .fit(new int[] {point.lambda}, point.strength + 1, foldPrecision())[0][
                      point.strength]
                      .solution());
          scores[k] = path.validator.score(solution).score();
          int[] rows = splits.get(k + 1).heldOut;
          double[] predictors = path.training.scores(solution, path.training.design.heldOut(rows));
          for (int i = 0; i < rows.length; i++) {
            heldOut[rows[i]] = predictors[i];
          }
          path.training.design.caches().shrink();
        });
    Score total = new Score();
    Arrays.stream(scores).forEach(total::add);
    return new Revisit(total, new DoubleList(heldOut));
  }
}
