package org.iilasso.internal.path;

import java.util.BitSet;
import java.util.Objects;
import org.iilasso.Link;
import org.iilasso.Option;
import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.descent.Problem;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.loss.GramSurface;
import org.iilasso.internal.loss.Loss;
import org.iilasso.internal.loss.RowSurface;
import org.iilasso.internal.penalty.Convexity;
import org.iilasso.internal.penalty.Kernel;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.Candidates;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/** A task on one set of training rows. */
public final class Training {
  /** With fewer active features, climbing is quick. */
  private static final int WORTH_PROVING = 50;

  public final Task task;
  public final Design design;

  /** The labels that these rows have; none for a numeric target. */
  public final int[] classes;

  private final double[] targets;
  private final @Nullable Problem problem;
  private LassoPenalty.@Nullable Factory penalties;
  private @Nullable Kernel kernel;
  private double convexLimit = Double.NaN;
  private double largestLambda = Double.NaN;

  public Training(Task task, int[] rows, Budget budget) {
    this.task = task;
    design = new Design(task.storage, rows, budget);
    targets = design.training().gather(task.response.y);
    classes = task.response.modelledClasses(targets);
    Candidates candidates =
        new Candidates(task.constraints.inverseFactors(), Math.max(1, classes.length));
    design.onPause(candidates::release);
    Loss loss = task.response.loss(targets, design.weights());
    problem =
        loss == null
            ? null
            : new Problem(
                design,
                loss,
                usesGram(loss)
                    ? GramSurface.factory(design, targets)
                    : RowSurface.factory(design, loss),
                task.constraints,
                candidates,
                task.tolerance(),
                task.settings.count(Option.MAX_ITERATIONS));
  }

  /** Returns whether the target is constant on these rows. */
  public boolean isConstant() {
    return problem == null;
  }

  /** Returns the link of these rows' models; a single class has a softmax over itself. */
  public Link link() {
    return classes.length == 1 ? Link.SOFTMAX : task.response.link;
  }

  Problem problem() {
    return Objects.requireNonNull(problem);
  }

  LassoPenalty.Factory penalties() {
    if (penalties == null) {
      penalties = task.penalties(design, this::kernel);
    }
    return penalties;
  }

  private Kernel kernel() {
    if (kernel == null) {
      kernel = task.kernel(design);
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
    if (!usesGram(problem().loss()) || active < Math.max(WORTH_PROVING, design.features() / 4)) {
      return 0;
    }
    if (Double.isNaN(convexLimit)) {
      convexLimit = Convexity.limit(design, kernel(), task.constraints);
    }
    return convexLimit;
  }

  private boolean usesGram(Loss loss) {
    return loss.isQuadratic() && design.isTall();
  }

  Solution constantSolution() {
    return new Solution(
        new double[] {task.response.constantIntercept(targets[0])},
        new int[0],
        new int[0],
        new double[0],
        0,
        0);
  }

  /** Returns the smallest lambda at which no penalised feature is selected. */
  public double largestLambda() {
    if (Double.isNaN(largestLambda)) {
      double largest =
          problem == null ? 0 : PointSolver.empty(problem, problem.lasso()).largestLambda();
      largestLambda =
          largest * task.constraints.smallestFactor() > 1e-5 * task.tolerance() ? largest : 0;
    }
    return largestLambda;
  }

  /** Returns the number of attributes that a solution selects. */
  public int size(Solution solution) {
    BitSet attributes = new BitSet();
    for (int j : solution.features) {
      attributes.set(design.schema().attributeOf(j));
    }
    return attributes.cardinality();
  }
}
