package org.iilasso.internal.descent;

import java.util.Arrays;
import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.datafit.HessianQuadratic;
import org.iilasso.internal.datafit.Quadratic;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.WorkingSet;

/**
 * Minimises the objective over the members of one working set, by proximal Newton steps (Lee, Sun
 * and Saunders, SIAM Journal on Optimization, 2014).
 */
final class ProximalNewton {
  /** Objectives that differ by this share cannot be told apart. */
  private static final double ROUNDING = 1e-13;

  /** A step that is still too long after so many halvings needs damping. */
  private static final int HALVINGS = 2;

  final WorkingSet set;
  final Datafit datafit;
  final Regulariser penalty;
  final CoordinateDescent descent;
  private final Problem problem;
  private final HessianPolicy models;
  private double loss;

  /** Whether the curvature in use has proved too old. */
  private boolean refresh;

  private ProximalNewton(
      Problem problem,
      Regulariser.Factory penalties,
      WorkingSet set,
      Datafit datafit,
      Quadratic quadratic) {
    this.problem = problem;
    this.set = set;
    this.datafit = datafit;
    penalty = penalties.bind(set);
    descent = new CoordinateDescent(set, penalty, quadratic, problem);
    models = new HessianPolicy(descent, datafit, problem.maxSweeps());
  }

  /** Takes a set whose intercepts are those of the centred features. */
  static ProximalNewton on(Problem problem, Regulariser.Factory penalties, WorkingSet set) {
    Datafit datafit = problem.datafits().bind(set);
    for (int v = set.vectors(); v < set.size(); v++) {
      set.coefficient[set.vector[v]] -= datafit.columnMean(v) * set.coefficient[v];
    }
    ProximalNewton newton =
        new ProximalNewton(problem, penalties, set, datafit, new HessianQuadratic(set, datafit));
    newton.loss = datafit.evaluate();
    return newton;
  }

  /** Returns a copy without the inactive members, under any penalty. */
  ProximalNewton copy(Regulariser.Factory penalties) {
    int[] kept = new int[set.size()];
    int count = 0;
    for (int v = 0; v < kept.length; v++) {
      kept[count] = v;
      count += set.coefficient[v] != 0 || problem.constraints().factor(set.feature[v]) == 0 ? 1 : 0;
    }
    kept = Arrays.copyOf(kept, count);
    WorkingSet restricted = set.restrictedTo(kept);
    Datafit forked = datafit.fork(restricted);
    Quadratic quadratic =
        descent.quadratic instanceof HessianQuadratic hessian
            ? hessian.fork(restricted, forked, kept)
            : new HessianQuadratic(restricted, forked);
    ProximalNewton copy = new ProximalNewton(problem, penalties, restricted, forked, quadratic);
    copy.loss = loss;
    copy.refresh = refresh;
    return copy;
  }

  /**
   * Carries each coefficient on by a multiple of its change since the last call, if that lowers the
   * objective.
   */
  void extrapolate(double steps) {
    double before = objective();
    double[] start = descent.coefficients();
    for (int v = 0; v < start.length; v++) {
      double next = start[v] + steps * (start[v] - set.earlier[v]);
      set.coefficient[v] = next * start[v] > 0 ? next : 0;
      set.earlier[v] = start[v];
    }
    penalty.refresh();
    keepIfBelow(before, start);
  }

  /**
   * Descends until no member violates stationarity by more than the tolerance, and returns the
   * violation left.
   */
  double settle(double tolerance) {
    StepControl control = new StepControl(tolerance, violation().largest());
    while (control.goesOn() && !isExhausted()) {
      step(control);
    }
    return control.violation();
  }

  private void step(StepControl control) {
    boolean fresh = refresh || datafit.isQuadratic();
    double before = objective();
    double[] start = descent.coefficients();
    centre(control.damping());
    double precision = control.precision(datafit.isQuadratic());
    boolean chord = control.isSteady() && descent.chordStep(precision);
    if (!chord) {
      descent.minimise(precision, models.reserve());
    }
    double noise = ROUNDING * Math.max(before, problem.tolerance() * 1e6);
    if (backtrack(before + noise, start)) {
      refresh = control.succeeded(violation(), objective() < before - noise) > tolerableRate();
    } else {
      control.failed(fresh && !chord);
      refresh = true;
    }
  }

  /**
   * Halves a step until the objective is below the bar, which costs less than new curvature; else
   * goes back to the start.
   */
  private boolean backtrack(double bar, double[] start) {
    for (int halvings = 0; halvings < HALVINGS; halvings++) {
      loss = datafit.evaluate();
      if (objective() < bar) {
        return true;
      }
      for (int v = 0; v < start.length; v++) {
        set.coefficient[v] = (set.coefficient[v] + start[v]) / 2;
      }
      penalty.refresh();
    }
    return keepIfBelow(bar, start);
  }

  /** Returns whether the sweeps that one point may take are used up. */
  boolean isExhausted() {
    return descent.budget <= 0;
  }

  /**
   * Returns the slowest convergence that is borne before curvature is renewed, which costs more the
   * larger the set.
   */
  private double tolerableRate() {
    return Math.min(0.7, Math.max(0.2, set.size() / 120.0));
  }

  private StepControl.Violation violation() {
    double free = 0;
    double entering = 0;
    for (int v = 0; v < set.size(); v++) {
      double b = set.coefficient[v];
      if (b == 0) {
        entering = Math.max(entering, excess(v));
      } else {
        free =
            Math.max(
                free,
                Math.abs(
                    gradient(v) - Math.copySign(penalty.threshold(v), b) - penalty.ridge(v) * b));
      }
    }
    return new StepControl.Violation(Math.max(free, entering), entering);
  }

  /** Returns by how much the pull on a member that is zero passes its threshold. */
  double excess(int v) {
    return problem.constraints().pull(set.feature[v], gradient(v)) - penalty.threshold(v);
  }

  private double gradient(int v) {
    return set.gradient[v] - datafit.columnMean(v) * set.gradient[set.vector[v]] - penalty.tilt(v);
  }

  /** Centres the quadratic model on the last evaluation. */
  void centre() {
    centre(0);
  }

  private void centre(double damping) {
    models.review();
    descent.quadratic.centre(refresh, damping);
    refresh = false;
  }

  /** Returns whether the members are too many for a Hessian, so that descent takes many sweeps. */
  boolean isRowwise() {
    models.review();
    return descent.isRowwise();
  }

  /** Ends the work on a point of the grid. */
  void end() {
    models.endPoint();
  }

  /** Takes in the members that were added to the set. */
  void takeInMembers() {
    datafit.grow();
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
    loss = datafit.evaluate();
    if (objective() < bar) {
      return true;
    }
    restore(start);
    loss = datafit.evaluate();
    return false;
  }

  double loss() {
    return loss;
  }

  double objective() {
    return loss + penalty.value();
  }
}
