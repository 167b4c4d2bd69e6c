package org.iilasso.internal.descent;

import org.iilasso.internal.loss.HessianQuadratic;
import org.iilasso.internal.loss.Quadratic;
import org.iilasso.internal.loss.Surface;
import org.iilasso.internal.state.WorkingSet;

/**
 * Chooses a descent's quadratic model. It is a Hessian until the members are so many that a rowwise
 * model is cheaper. If that crawls at some point of the grid, the point gets a Hessian after all.
 */
final class ModelChoice {
  private final Descent descent;
  private final WorkingSet set;
  private final Surface surface;
  private final int maxSweeps;
  private boolean crawled;

  ModelChoice(Descent descent, Surface surface, int maxSweeps) {
    this.descent = descent;
    this.surface = surface;
    this.maxSweeps = maxSweeps;
    set = descent.set;
  }

  /** Changes the model if another now suits better; it must then be centred. */
  void review() {
    if (mayCrawl() && descent.budget <= crawlBudget()) {
      crawled = true;
      descent.use(new HessianQuadratic(set, surface));
    } else if (!descent.isRowwise() && !(crawled && hessianFits())) {
      Quadratic rowwise = surface.rowwiseModel();
      if (rowwise != null) {
        descent.use(rowwise);
      }
    }
  }

  /** Returns the budget of sweeps at which descent should stop for the next review. */
  int reserve() {
    return mayCrawl() ? Math.max(0, Math.min(descent.budget - 1, crawlBudget())) : 0;
  }

  /** Renews the budget of sweeps, and gives up a Hessian that was made for the last point alone. */
  void endPoint() {
    descent.budget = maxSweeps;
    if (crawled) {
      crawled = false;
      review();
    }
  }

  private boolean hessianFits() {
    return set.size() <= Surface.HESSIAN_MEMBERS;
  }

  private boolean mayCrawl() {
    return descent.isRowwise() && hessianFits();
  }

  /**
   * Returns the budget that is left when rowwise sweeps have cost about as much as a factored
   * Hessian.
   */
  private int crawlBudget() {
    return maxSweeps - set.size() / 3;
  }
}
