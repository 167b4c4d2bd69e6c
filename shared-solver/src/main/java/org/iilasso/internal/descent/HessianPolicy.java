package org.iilasso.internal.descent;

import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.datafit.HessianQuadratic;
import org.iilasso.internal.datafit.Quadratic;
import org.iilasso.internal.state.WorkingSet;

/**
 * Chooses a descent's quadratic model. It is a Hessian until the members are so many that a rowwise
 * model is cheaper. If that converges slowly at some point of the grid, the point gets a Hessian
 * after all.
 */
final class HessianPolicy {
  /**
   * A Hessian that so many sweeps do not minimise is nearly flat, as on separable rows, and no
   * longer fits the loss.
   */
  private static final int SWEEPS_A_MODEL = 50;

  private final CoordinateDescent descent;
  private final WorkingSet set;
  private final Datafit datafit;
  private final int maxSweeps;
  private boolean wasSlow;

  HessianPolicy(CoordinateDescent descent, Datafit datafit, int maxSweeps) {
    this.descent = descent;
    this.datafit = datafit;
    this.maxSweeps = maxSweeps;
    set = descent.set;
  }

  /** Changes the model if another now suits better; it must then be centred. */
  void review() {
    if (mayBeSlow() && descent.budget <= slowBudget()) {
      wasSlow = true;
      descent.use(new HessianQuadratic(set, datafit));
    } else if (!descent.isRowwise() && !(wasSlow && hessianFits())) {
      Quadratic rowwise = datafit.rowwiseModel();
      if (rowwise != null) {
        descent.use(rowwise);
      }
    }
  }

  /**
   * Returns the budget of sweeps at which descent should stop, for the next review or for fresh
   * curvature.
   */
  int reserve() {
    if (mayBeSlow()) {
      return Math.max(0, Math.min(descent.budget - 1, slowBudget()));
    }
    return descent.isRowwise() || datafit.isQuadratic()
        ? 0
        : Math.max(0, descent.budget - SWEEPS_A_MODEL);
  }

  /** Renews the budget of sweeps, and gives up a Hessian that was made for the last point alone. */
  void endPoint() {
    descent.budget = maxSweeps;
    if (wasSlow) {
      wasSlow = false;
      review();
    }
  }

  private boolean hessianFits() {
    return set.size() <= Datafit.HESSIAN_MEMBERS;
  }

  private boolean mayBeSlow() {
    return descent.isRowwise() && hessianFits();
  }

  /**
   * Returns the budget that is left when rowwise sweeps have cost about as much as a factored
   * Hessian.
   */
  private int slowBudget() {
    return maxSweeps - set.size() / 3;
  }
}
