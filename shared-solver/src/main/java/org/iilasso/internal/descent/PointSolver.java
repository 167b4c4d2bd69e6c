package org.iilasso.internal.descent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.internal.datafit.GradientBounds;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.state.WorkingSet;

/**
 * Minimises the objective at one (lambda, strength) after another, each from the last solution. It
 * settles the working set, admits the worst violators among all other features, and repeats until
 * there are none: the working-set strategy of Bertrand et al. (NeurIPS, 2022).
 */
public final class PointSolver {
  /** The fewest violators admitted at once. A large model admits half its size. */
  private static final int ADMISSIONS = 8;

  /** The last digits of lambda, which printing loses, must not select a feature. */
  private static final double LAMBDA_PRECISION = 1e-10;

  private final Problem problem;
  private final Regulariser.Factory penalties;
  private final ProximalNewton newton;
  private final WorkingSet set;
  private final KktCheck check;
  private final ExchangeSearch exchange;
  private double lambda;

  /** The lambda of the members' earlier coefficients, or 0. */
  private double earlierLambda;

  private double violation;
  private boolean converged;

  private PointSolver(Problem problem, Regulariser.Factory penalties, ProximalNewton newton) {
    this.problem = problem;
    this.penalties = penalties;
    this.newton = newton;
    set = newton.set;
    check = new KktCheck(problem, set, newton.datafit, newton.penalty);
    exchange = new ExchangeSearch(newton, problem);
  }

  /** Starts from the null model's intercepts and the given coefficients. */
  public static PointSolver start(
      Problem problem,
      Regulariser.Factory penalties,
      int[] features,
      int[] vectors,
      double[] values) {
    return at(
        problem,
        penalties,
        new Solution(problem.loss().nullIntercepts(), features, vectors, values, 0, 0, false));
  }

  /** Starts from a solution. Unpenalised features are always members. */
  public static PointSolver at(Problem problem, Regulariser.Factory penalties, Solution from) {
    WorkingSet set = new WorkingSet(from.intercepts);
    for (int t = 0; t < from.features.length; t++) {
      set.add(from.features[t], from.vectors[t], from.values[t]);
    }
    UniqueViolators unpenalised = new UniqueViolators(problem.design(), 1);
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
    return new PointSolver(problem, penalties, ProximalNewton.on(problem, penalties, set));
  }

  /** Returns the Lasso's solver at the best model that has only unpenalised features. */
  public static PointSolver empty(Problem problem) {
    PointSolver solver = start(problem, problem.lasso(), new int[0], new int[0], new double[0]);
    solver.settleOnly(0, problem.tolerance() / 100);
    return solver;
  }

  /** Returns this solver, or a copy without the inactive members if they have become many. */
  public PointSolver compacted() {
    return set.size() > set.vectors() + 4 + 1.4 * set.active() ? fork(penalties) : this;
  }

  /** Returns a solver that starts from this one's solution, under any penalty. */
  public PointSolver fork(Regulariser.Factory other) {
    PointSolver copy = new PointSolver(problem, other, newton.copy(other));
    copy.violation = violation;
    copy.converged = converged;
    copy.lambda = lambda;
    copy.earlierLambda = earlierLambda;
    return copy;
  }

  /** Returns the smallest lambda at which no further feature would enter. */
  public double largestLambda() {
    double largest = 0;
    Constraints constraints = problem.constraints();
    for (int c = 0; c < set.vectors(); c++) {
      GradientBounds bounds = newton.datafit.bounds(c, 0);
      for (int j = 0; j < problem.design().features(); j++) {
        if (constraints.factor(j) > 0 && bounds.ceilings[j] > largest * constraints.factor(j)) {
          largest =
              Math.max(
                  largest,
                  constraints.pull(j, newton.datafit.gradient(j, c)) / constraints.factor(j));
        }
      }
    }
    return largest;
  }

  /**
   * Descends to a point that is stationary over all features, and then, if asked, takes exchanges
   * while they pay.
   *
   * @param slack a violation that is accepted even if it is above the tolerance
   */
  public void solve(double newLambda, double strength, double slack, boolean exchanges) {
    // A violation must be small beside lambda too, or the end of a long path would be noise.
    double tolerance =
        newLambda > 0
            ? Math.min(problem.tolerance(), Math.max(1e-3 * newLambda, polishTolerance(problem)))
            : problem.tolerance();
    solveTo(newLambda, strength, Math.max(tolerance, slack), exchanges);
  }

  /**
   * Admits the features that a smaller lambda is likely to select, which saves settling twice, and
   * where descent is slow carries on the trend of the coefficients. The result must not depend on
   * it, so it is for a convex problem.
   */
  public void anticipate(double newLambda) {
    double last = lambda;
    // Where a spare member costs little, those that are close to entering come too.
    boolean rowwise = newton.isRowwise();
    begin(rowwise ? newLambda * Math.max(0.9, Math.min(1, newLambda / last)) : newLambda, 0);
    List<Violator> violators =
        check
            .run(
                lambda,
                problem.tolerance(),
                rowwise ? set.size() : Math.max(ADMISSIONS, set.active() / 8))
            .violators();
    if (!violators.isEmpty()) {
      MemberDuplicates copies = new MemberDuplicates(problem.design(), set);
      admit(violators.stream().filter(v -> !copies.contains(v.feature(), v.vector())).toList());
    }
    if (rowwise && newLambda > 0) {
      begin(newLambda, 0);
      newton.extrapolate(
          earlierLambda > last ? Math.log(newLambda / last) / Math.log(last / earlierLambda) : 0);
    }
    earlierLambda = rowwise ? last : 0;
  }

  private void admit(List<Violator> violators) {
    for (Violator violator : violators) {
      set.add(violator.feature(), violator.vector(), 0);
    }
    newton.takeInMembers();
  }

  /** Goes on towards the limit of the arithmetic, for a model that is handed out. */
  public void polish(double newLambda, double strength) {
    solveTo(newLambda, strength, polishTolerance(problem), false);
  }

  /** Returns how far a model that is handed out is refined. */
  public static double polishTolerance(Problem problem) {
    return 1e-5 * problem.tolerance();
  }

  private void solveTo(double newLambda, double strength, double tolerance, boolean exchanges) {
    begin(newLambda, strength);
    descend(tolerance, exchanges);
    converged = violation <= Math.max(tolerance, problem.tolerance());
    newton.end();
  }

  private void descend(double tolerance, boolean exchanges) {

    while (true) {
      double inside = newton.settle(0.9 * tolerance);
      // Where the descent stopped short, a feature must violate by more to count.
      double bar = Math.max(Math.max(tolerance, 1.1 * inside), LAMBDA_PRECISION * lambda);
      KktCheck.Result result = check.run(lambda, bar, Math.max(ADMISSIONS, set.active() / 2));
      List<Violator> violators = result.violators();
      violation = Math.max(inside, result.largest());
      if (newton.isExhausted()) {
        return;
      }
      if (!violators.isEmpty()) {
        admit(violators);
      } else if (!exchanges || !exchange.improve(result)) {
        return;
      }
    }
  }

  /** Minimises over the present members alone, with lambda 0. */
  public void settleOnly(double strength, double tolerance) {
    begin(0, strength);
    violation = newton.settle(tolerance);
    converged = violation <= Math.max(tolerance, problem.tolerance());
    newton.end();
  }

  private void begin(double newLambda, double strength) {
    lambda = newLambda;
    newton.penalty.tune(newLambda, strength);
  }

  /** Returns the number of coefficients that are not zero. */
  public int active() {
    return set.active();
  }

  public double objective() {
    return newton.objective();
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
            newton.loss(),
            violation,
            converged);
    int t = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      if (set.coefficient[v] != 0) {
        solution.features[t] = set.feature[v];
        solution.vectors[t] = set.vector[v];
        solution.values[t++] = set.coefficient[v];
        solution.intercepts[set.vector[v]] += newton.datafit.columnMean(v) * set.coefficient[v];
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
