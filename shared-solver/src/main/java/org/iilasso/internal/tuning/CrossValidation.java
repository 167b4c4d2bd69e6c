package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.family.Response;
import org.iilasso.internal.family.Targets;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.math.Workers;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Batches;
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

  private static final int MANY_ROWS = 10_000;

  /** The folds' models are kept at the points where none has more coefficients than this. */
  private static final int MOST_KEPT = 1000;

  /** The batches by which the losses of each point are kept. */
  public final Partition batches;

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
    batches = Batches.of(whole.spec.data().study, clusters);
    threads = memory.threads();
    budget = memory.budget();
    splits.add(Split.whole(clusters.rows()));
    splits.addAll(folds);
    paths = new SplitPath[splits.size()];
  }

  public int folds() {
    return splits.size() - 1;
  }

  /** Returns, for each of some falling lambdas, the points of the first few strengths. */
  List<List<GridPoint>> fit(int[] lambdas, int strengths) {
    return fit(lambdas, strengths, wholePrecision, foldPrecision());
  }

  /** Returns the Lasso's points at the lambdas between two of the grid's. */
  public List<GridPoint> lassoBetween(GridPoint above, GridPoint below) {
    int[] lambdas = IntStream.range(above.lambda + 1, below.lambda).toArray();
    return lambdas.length == 0
        ? List.of()
        : fit(lambdas, 1).stream().map(points -> points.get(0)).toList();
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
   * Returns whether a model has most of the features of large data. It has then paid for nearly all
   * noise, and each further step is costly.
   */
  boolean isNearlyFull(GridPoint point) {
    int features = whole.design.features();
    return (features > FEW_FEATURES || whole.design.data().rows() > MANY_ROWS)
        && 2 * point.solution.features.length > features * point.solution.intercepts.length;
  }

  /**
   * Returns whether the rows are so many that the scout's last model predicts about as well as its
   * best. The curves are then smooth, and their minima broad.
   */
  boolean isLevel(Scout scout) {
    Score best = scout.goal().deviance;
    return whole.design.regime().hasGram()
        && whole.design.data().rows() > MANY_ROWS
        && scout.last().deviance.mean() <= best.mean() + best.standardError();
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
                            pool(
                                s,
                                lambdas[t],
                                Arrays.stream(fits).map(fit -> fit[t][s]).toList(),
                                false))
                    .toList())
        .toList();
  }

  /** Has every path start again from the empty model, and screens very wide data for large ones. */
  void restart(Scout scout) {
    int from = Screen.suits(whole) ? scout.firstWith(StopRule.LARGE) : Integer.MAX_VALUE;
    Arrays.stream(paths).filter(Objects::nonNull).forEach(path -> path.restart(from));
  }

  private SplitPath path(int k) {
    SplitPath path = paths[k];
    if (path == null) {
      Split split = splits.get(k);
      TrainingFold training =
          k == 0
              ? whole
              : new TrainingFold(whole.spec.transformed(split.training), split.training, budget);
      path = new SplitPath(training, new Validator(training, split, clusters, batches), grid);
      paths[k] = path;
    }
    return path;
  }

  /** Sums in the order of the splits, so that the result does not depend on the threads. */
  private GridPoint pool(int strength, int lambda, List<SplitPath.Fit> fits, boolean keepsAny) {
    Score score = new Score();
    Score deviance = new Score();
    int unconverged = 0;
    for (SplitPath.Fit fit : fits) {
      score.add(fit.score());
      deviance.add(fit.deviance());
      unconverged += fit.solution().converged ? 0 : 1;
    }
    List<Solution> folds = fits.stream().skip(1).map(SplitPath.Fit::solution).toList();
    boolean keeps = keepsAny || folds.stream().allMatch(fold -> fold.features.length <= MOST_KEPT);
    return new GridPoint(
        whole,
        strength,
        lambda,
        fits.get(0).solution(),
        score,
        deviance,
        unconverged,
        keeps ? folds : List.of());
  }

  /** Returns the training rows of a fold. */
  public TrainingFold training(int fold) {
    return path(fold + 1).training;
  }

  /** Returns a fold's own model at a point, fitting it again if it was not kept. */
  public Solution model(GridPoint point, int fold) {
    return point.folds.isEmpty()
        ? path(fold + 1)
            .fit(new int[] {point.lambda}, point.strength + 1, foldPrecision())[0][point.strength]
            .solution()
        : point.folds.get(fold);
  }

  /**
   * Scores a model that was made from a point's.
   *
   * @param inFold makes it in the same way on a fold's training rows; the folds run side by side
   */
  public GridPoint derive(GridPoint point, Solution model, IntFunction<Solution> inFold) {
    SplitPath.Fit[] fits = new SplitPath.Fit[paths.length];
    fits[0] = path(0).validator.score(model);
    Workers.run(
        folds(),
        threads,
        k -> {
          fits[k + 1] = path(k + 1).validator.score(inFold.apply(k));
          training(k).design.caches().shrink();
        });
    return pool(point.strength, point.lambda, List.of(fits), true);
  }

  /** Returns the standard error of the difference between two points' losses, paired by row. */
  public double errorOfDifference(GridPoint one, GridPoint other) {
    Score excess = new Score();
    for (int k = 0; k < folds(); k++) {
      excess.add(path(k + 1).validator.excess(model(one, k), model(other, k)));
    }
    return excess.standardError();
  }

  /**
   * Returns the linear predictors of a fold's held-out rows in the user's units, by vector and row,
   * with their offsets. There is no vector if the fold's model has no feature.
   */
  public double[][] heldOut(GridPoint point, int fold) {
    Solution model = model(point, fold);
    if (model.features.length == 0) {
      return new double[0][];
    }
    int[] rows = splits.get(fold + 1).heldOut;
    Response response = whole.spec.response;
    double centre = response.family.hasIntercept() ? response.centre : -model.intercepts[0];
    double[][] predictors = model.predictors(training(fold).design.heldOut(rows));
    for (double[] vector : predictors) {
      Arrays.setAll(vector, i -> centre + response.scale * vector[i]);
    }
    Targets.addOffsets(Vectors.gather(whole.spec.data().study.offsets, rows), predictors);
    return predictors;
  }
}
