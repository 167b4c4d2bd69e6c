package org.iilasso.internal.descent;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.internal.loss.GradientBounds;
import org.iilasso.internal.loss.HessianQuadratic;
import org.iilasso.internal.loss.Quadratic;
import org.iilasso.internal.loss.Surface;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.state.WorkingSet;

/**
 * Minimises the objective at one (lambda, strength) after another, each from the last solution. It
 * settles the working set, admits the worst violators among all other features, and repeats until
 * there are none.
 */
public final class PointSolver {
  /** The fewest violators admitted at once. A large model admits half its size. */
  private static final int ADMISSIONS = 8;

  /** Settling gives up after this many rounds in a row that rounding leaves without progress. */
  private static final int STALLS = 5;

  /** A climb starts from fresh curvature if that costs fewer multiplications than this. */
  private static final double CHEAP_HESSIAN = 2e6;

  /** The last digits of lambda, which printing loses, must not select a feature. */
  private static final double LAMBDA_PRECISION = 1e-10;

  private final Problem problem;
  private final LassoPenalty.Factory penalties;
  private final WorkingSet set;
  private final Surface surface;
  private final LassoPenalty penalty;
  private final Descent descent;

  private final Scan scan;
  private final Exchange exchange;
  private double lambda;
  private double loss;
  private double violation;

  /** Whether the curvature in use has proved too old. */
  private boolean refresh;

  private PointSolver(
      Problem problem,
      LassoPenalty.Factory penalties,
      WorkingSet set,
      Surface surface,
      Quadratic quadratic) {
    this.problem = problem;
    this.penalties = penalties;
    this.set = set;
    this.surface = surface;

    penalty = penalties.bind(set);
    descent = new Descent(set, penalty, quadratic, problem);
    scan = new Scan(problem, set, surface, penalty);
    exchange = new Exchange(this, descent, surface, problem.design());
  }

  /**
   * Starts from the intercepts and the given coefficients. Unpenalised features are always members.
   */
  public static PointSolver start(
      Problem problem,
      LassoPenalty.Factory penalties,
      int[] features,
      int[] vectors,
      double[] values) {
    WorkingSet set = new WorkingSet(problem.loss().nullIntercepts());
    for (int t = 0; t < features.length; t++) {
      set.add(features[t], vectors[t], values[t]);
    }
    Distinct unpenalised = new Distinct(problem.design(), 1);
    for (int j : problem.constraints().unpenalised()) {
      if (!problem.design().scaling().isConstant(j)) {
        unpenalised.add(new Violator(j, 0, 0));
      }
    }
    for (int j :
        unpenalised.list().stream()
            .map(Violator::feature)
            .sorted(problem.design().schema()::compare)
            .toList()) {
      for (int c = 0; c < set.vectors(); c++) {
        if (!set.contains(j, c)) {
          set.add(j, c, 0);
        }
      }
    }
    Surface surface = problem.surfaces().bind(set);
    for (int v = set.vectors(); v < set.size(); v++) {
      set.coefficient[set.vector[v]] -= surface.offset(v) * set.coefficient[v];
    }
    PointSolver solver =
        new PointSolver(problem, penalties, set, surface, new HessianQuadratic(set, surface));
    solver.loss = surface.evaluate();
    return solver;
  }

  /** Starts from the best model that has only unpenalised features. */
  public static PointSolver empty(Problem problem, LassoPenalty.Factory penalties) {
    PointSolver solver = start(problem, problem.lasso(), new int[0], new int[0], new double[0]);
    solver.settleOnly(0, problem.tolerance() / 100);
    return solver.fork(penalties);
  }

  /** Returns a solver that starts from this one's solution, under another penalty. */
  public PointSolver fork(LassoPenalty.Factory other) {
    PointSolver fork = copy(other);
    fork.refresh |=
        (double) fork.set.size() * fork.set.size() * problem.design().training().size()
            < CHEAP_HESSIAN;
    return fork;
  }

  /** Returns this solver, or a copy without the inactive members if they have become many. */
  public PointSolver compacted() {
    return set.size() > set.vectors() + 4 + 1.4 * set.active() ? copy(penalties) : this;
  }

  private PointSolver copy(LassoPenalty.Factory other) {
    int[] kept = new int[set.size()];
    int count = 0;
    for (int v = 0; v < kept.length; v++) {
      kept[count] = v;
      count += set.coefficient[v] != 0 || problem.constraints().factor(set.feature[v]) == 0 ? 1 : 0;
    }
    kept = Arrays.copyOf(kept, count);
    WorkingSet copy = set.restrictedTo(kept);
    Surface forked = surface.fork(copy);
    Quadratic quadratic =
        descent.quadratic instanceof HessianQuadratic hessian
            ? hessian.fork(copy, forked, kept)
            : new HessianQuadratic(copy, forked);
    PointSolver fork = new PointSolver(problem, other, copy, forked, quadratic);
    fork.loss = loss;
    fork.violation = violation;
    fork.refresh = refresh;
    return fork;
  }

  /** Returns the smallest lambda at which no further feature would enter. */
  public double largestLambda() {
    double largest = 0;
    Constraints constraints = problem.constraints();
    for (int c = 0; c < set.vectors(); c++) {
      GradientBounds bounds = surface.bounds(c, 0);
      for (int j = 0; j < problem.design().features(); j++) {
        if (constraints.factor(j) > 0 && bounds.ceilings[j] > largest * constraints.factor(j)) {
          largest =
              Math.max(
                  largest, constraints.pull(j, surface.gradient(j, c)) / constraints.factor(j));
        }
      }
    }
    return largest;
  }

  /**
   * Descends to a point that is stationary over all features, and then, if asked, takes exchanges
   * while they pay.
   */
  public void solve(double newLambda, double strength, boolean exchanges) {
    // A violation must be small beside lambda too, or the end of a long path would be noise.
    double tolerance =
        newLambda > 0
            ? Math.min(problem.tolerance(), Math.max(1e-3 * newLambda, 1e-5 * problem.tolerance()))
            : problem.tolerance();
    solve(newLambda, strength, tolerance, exchanges);
  }

  /**
   * Admits the features that a smaller lambda is likely to select, which saves settling twice. The
   * result must not depend on it, so it is for a convex problem.
   */
  public void anticipate(double newLambda) {
    // Where a spare member costs little, those that are close to entering come too.
    boolean generous = !(descent.quadratic instanceof HessianQuadratic);
    begin(generous ? newLambda * Math.max(0.9, newLambda / lambda) : newLambda, 0);
    int before = set.size();
    List<Violator> violators =
        scan.violators(
            lambda,
            problem.tolerance(),
            generous ? before : Math.max(ADMISSIONS, set.active() / 8));
    for (Violator violator : Distinct.withoutCopiesOfMembers(problem.design(), set, violators)) {
      set.add(violator.feature(), violator.vector(), 0);
    }
    if (set.size() > before) {
      takeInMembers();
    }
  }

  /** Goes on towards the limit of the arithmetic, for a model that is handed out. */
  public void polish(double newLambda, double strength) {
    solve(newLambda, strength, polishTolerance(problem), false);
  }

  /** Returns how far a model that is handed out is refined. */
  public static double polishTolerance(Problem problem) {
    return 1e-5 * problem.tolerance();
  }

  private void solve(double newLambda, double strength, double tolerance, boolean exchanges) {
    begin(newLambda, strength);
    while (true) {
      double inside = settle(0.9 * tolerance);
      // Where rounding stopped the descent short, a feature must violate by more to count.
      double bar = Math.max(Math.max(tolerance, 1.1 * inside), LAMBDA_PRECISION * lambda);
      List<Violator> violators =
          scan.violators(lambda, bar, Math.max(ADMISSIONS, set.active() / 2));
      violation = Math.max(inside, scan.largest());
      if (descent.budget <= 0) {
        return;
      }
      for (Violator violator : violators) {
        set.add(violator.feature(), violator.vector(), 0);
      }
      if (!violators.isEmpty()) {
        takeInMembers();
      } else if (!exchanges || !exchange.improve()) {
        return;
      }
    }
  }

  /** Minimises over the present members alone, with lambda 0. */
  public void settleOnly(double strength, double tolerance) {
    begin(0, strength);
    violation = settle(tolerance);
  }

  private void begin(double newLambda, double strength) {
    lambda = newLambda;
    penalty.tune(newLambda, strength);
    penalty.refresh();
    descent.budget = problem.maxSweeps();
  }

  /** Takes proximal Newton steps on the working set, and returns the violation left. */
  private double settle(double tolerance) {
    double worst = insideViolation();
    double damping = 0;
    double least = worst;
    for (int stalls = 0; worst > tolerance && descent.budget > 0 && stalls < STALLS; ) {
      boolean fresh = refresh || surface.isQuadratic();
      double before = objective();
      double[] start = descent.coefficients();
      centre(damping);
      descent.minimise(
          Math.min(
              0.1 * worst, Math.max(0.3 * tolerance, surface.isQuadratic() ? 0 : 0.03 * worst)));
      evaluate();
      double noise = 1e-13 * Math.max(before, problem.tolerance() * 1e6);
      if (!(objective() <= before + noise)) {
        restore(start);
        loss = surface.evaluate();
        damping = fresh ? Math.max(4 * damping, worst) : damping;
        refresh = true;
        stalls += damping > 1e20 * worst ? 1 : 0;
        continue;
      }
      double previous = worst;
      worst = insideViolation();
      refresh = worst > previous * tolerableRate();
      damping = damping > 1e-3 * worst ? damping / 8 : 0;
      stalls = worst < 0.9 * least || objective() < before - noise ? 0 : stalls + 1;
      least = Math.min(least, worst);
    }
    return worst;
  }

  /**
   * Returns the slowest convergence that is borne before curvature is renewed, which costs more the
   * larger the set.
   */
  private double tolerableRate() {
    return Math.min(0.5, Math.max(0.1, set.size() / 300.0));
  }

  private double insideViolation() {
    double worst = 0;
    for (int v = 0; v < set.size(); v++) {
      double b = set.coefficient[v];
      double gradient =
          set.gradient[v] - surface.offset(v) * set.gradient[set.vector[v]] - penalty.tilt(v);
      double threshold = penalty.threshold(v);
      worst =
          Math.max(
              worst,
              b == 0
                  ? problem.constraints().pull(set.feature[v], gradient) - threshold
                  : Math.abs(gradient - Math.copySign(threshold, b) - penalty.ridge(v) * b));
    }
    return worst;
  }

  void centre() {
    centre(0);
  }

  private void centre(double damping) {
    if (descent.quadratic instanceof HessianQuadratic) {
      descent.quadratic = Objects.requireNonNullElse(surface.rowwiseModel(), descent.quadratic);
    }
    descent.quadratic.centre(refresh, damping);
    refresh = false;
  }

  private void evaluate() {
    loss = surface.evaluate();
  }

  /** Returns the member for a feature, adding it if need be; {@link #takeInMembers} must follow. */
  int include(int feature, int vector) {
    int member = set.find(feature, vector);
    return member >= 0 ? member : set.add(feature, vector, 0);
  }

  void takeInMembers() {
    surface.grow();
    penalty.refresh();
  }

  /** Goes back to coefficients at which the loss was last evaluated. */
  void restore(double[] coefficients) {
    System.arraycopy(coefficients, 0, set.coefficient, 0, coefficients.length);
    penalty.refresh();
  }

  /**
   * Keeps the present coefficients if the true objective is below the bar, and else goes back to
   * {@code start}.
   */
  boolean keepIfBelow(double bar, double[] start) {
    evaluate();
    if (objective() < bar) {
      return true;
    }
    restore(start);
    loss = surface.evaluate();
    return false;
  }

  public double objective() {
    return loss + penalty.value();
  }

  public Solution solution() {
    if (set.vectors() > 1) {
      centreUnpenalised();
    }
    int count = set.active();
    Solution solution =
        new Solution(
            Arrays.copyOf(set.coefficient, set.vectors()),
            new int[count],
            new int[count],
            new double[count],
            loss,
            violation);
    int t = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      if (set.coefficient[v] != 0) {
        solution.features[t] = set.feature[v];
        solution.vectors[t] = set.vector[v];
        solution.values[t++] = set.coefficient[v];
        solution.intercepts[set.vector[v]] += surface.offset(v) * set.coefficient[v];
      }
    }
    return solution;
  }

  /**
   * Shifting an unpenalised feature in all classes changes nothing, so its coefficients are made to
   * sum to zero.
   */
  private void centreUnpenalised() {
    for (int j : problem.constraints().unpenalised()) {
      if (set.contains(j, 0) && !problem.constraints().isNonNegative(j)) {
        int[] members = IntStream.range(0, set.vectors()).map(c -> set.find(j, c)).toArray();
        double mean =
            Arrays.stream(members).mapToDouble(v -> set.coefficient[v]).average().orElseThrow();
        for (int v : members) {
          set.coefficient[v] -= mean;
        }
      }
    }
  }
}
