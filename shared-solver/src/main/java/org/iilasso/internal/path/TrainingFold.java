package org.iilasso.internal.path;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.Supplier;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.datafit.GramDatafit;
import org.iilasso.internal.datafit.RowDatafit;
import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.descent.Problem;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.RowSet;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.family.Targets;
import org.iilasso.internal.penalty.Convexity;
import org.iilasso.internal.penalty.Kernel;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.split.Split;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/** A fit on one set of training rows: their design, and the loss on them. */
public final class TrainingFold {
  /** With fewer active features, climbing is quick. */
  private static final int WORTH_PROVING = 50;

  public final FitSpec spec;
  public final Design design;

  /** The labels that these rows have; none for a numeric target. */
  public final int[] classes;

  public final ModelFamily family;
  public final Targets targets;
  private final @Nullable Loss loss;
  private Datafit.@Nullable Factory datafits;
  private @Nullable Supplier<Regulariser.Factory> penalties;
  private @Nullable Kernel kernel;
  private double convexLimit = Double.NaN;
  private double largestLambda = Double.NaN;

  public TrainingFold(FitSpec spec, int[] rows, Budget budget) {
    this(spec, new Design(spec.sample, rows, budget));
  }

  /** Takes a design of the specification's data. */
  public TrainingFold(FitSpec spec, Design design) {
    this.spec = spec;
    this.design = design;
    targets = spec.response.targets.on(design.training().rows(), design.weights());
    classes = spec.response.family.classes(targets);
    family = spec.response.family.withClasses(classes.length);
    loss = family.loss(targets);
  }

  /** Returns the fit of all of some other rows, under the same options. */
  public TrainingFold over(Observations data) {
    return new TrainingFold(
        new FitSpec(data, spec.settings),
        Split.whole(data.rows()).training,
        design.caches().budget());
  }

  /** Returns the same rows, on which another loss is minimised. */
  TrainingFold minimising(Datafit.Factory other) {
    TrainingFold copy = new TrainingFold(spec, design);
    copy.datafits = other;
    copy.penalties = penalties;
    copy.kernel = kernel;
    copy.largestLambda = largestLambda();
    return copy;
  }

  /** Returns whether the target is constant on these rows. */
  public boolean isConstant() {
    return loss == null;
  }

  /**
   * Returns the objective on these rows, whose target must not be constant, with scratch space of
   * its own.
   */
  public Problem newProblem() {
    Loss loss = Objects.requireNonNull(this.loss);
    if (datafits == null) {
      double[] y = loss.leastSquaresTargets();
      datafits =
          y != null && usesGram()
              ? GramDatafit.factory(design, y)
              : RowDatafit.factory(design, loss);
    }
    if (penalties == null) {
      penalties = spec.penalties(design, this::kernel);
    }
    return new Problem(
        design,
        loss,
        datafits,
        penalties.get(),
        spec.constraints,
        new Shortlist(spec.constraints.inverseFactors(), family.vectors(classes.length)),
        spec.tolerance(),
        spec.settings.count(Option.MAX_ITERATIONS));
  }

  private Kernel kernel() {
    if (kernel == null) {
      kernel = spec.kernel(design);
    }
    return kernel;
  }

  /**
   * Returns a product of lambda and alpha up to which IILasso is known to be convex. A proof is
   * sought only once so many features are active that it costs less than the rungs it saves.
   */
  double convexLimit(int active) {
    if (kernel().isConvex()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!usesGram() || active < Math.max(WORTH_PROVING, design.features() / 4)) {
      return 0;
    }
    if (Double.isNaN(convexLimit)) {
      convexLimit = Convexity.limit(design, kernel(), spec.constraints);
    }
    return convexLimit;
  }

  boolean usesGram() {
    return loss != null && loss.leastSquaresTargets() != null && design.regime().hasGram();
  }

  Solution constantSolution() {
    return new Solution(
        new double[] {family.constantIntercept(targets)},
        new int[0],
        new int[0],
        new double[0],
        0,
        0,
        true);
  }

  /** Returns the smallest lambda at which no penalised feature is selected. */
  public double largestLambda() {
    if (Double.isNaN(largestLambda)) {
      double largest = isConstant() ? 0 : PointSolver.empty(newProblem()).largestLambda();
      largestLambda =
          largest * spec.constraints.smallestFactor() > 1e-5 * spec.tolerance() ? largest : 0;
    }
    return largestLambda;
  }

  /** Returns a solution's predictors and residuals on these rows, whose target must vary. */
  public RowState evaluate(Solution solution) {
    // A loss may have scratch space, and this is called from several threads.
    return evaluate(solution, Objects.requireNonNull(family.loss(targets)));
  }

  /** The same, for the one thread that solves this fold. It saves sorting survival times again. */
  RowState evaluateWhileSolving(Solution solution) {
    return evaluate(solution, Objects.requireNonNull(loss));
  }

  private RowState evaluate(Solution solution, Loss own) {
    double[][] predictors = predictors(solution, design.training());
    RowState rows = new RowState(predictors.length, design.training().size());
    RowState.copy(predictors, rows.predictor);
    own.evaluate(rows);
    return rows;
  }

  /** Returns the number of attributes that a solution selects. */
  public int size(Solution solution) {
    return attributes(solution).cardinality();
  }

  /** Returns the attributes that a solution selects. */
  public BitSet attributes(Solution solution) {
    BitSet attributes = new BitSet();
    for (int j : solution.features) {
      attributes.set(design.schema().attributeOf(j));
    }
    return attributes;
  }

  /**
   * Returns a solution's first linear predictor on some rows, with their offsets, and without an
   * intercept that the family does not have.
   */
  public double[] scores(Solution solution, RowSet rows) {
    Solution centred = family.hasIntercept() ? solution : solution.withIntercepts(0);
    return predictors(centred, rows)[0];
  }

  private double[][] predictors(Solution solution, RowSet rows) {
    double[][] predictors = solution.predictors(rows);
    Targets.addOffsets(spec.response.targets.on(rows.rows()).offsets, predictors);
    return predictors;
  }
}
