package org.iilasso.internal.descent;

import java.util.List;
import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.state.WorkingSet;

/**
 * Leaves a local minimum by dropping an active feature and admitting a correlated inactive one,
 * like the partial swaps of Hazimeh and Mazumder (Operations Research, 2020). Exchanges are ranked
 * by their two coordinates alone. If none pays by that measure, the most promising are judged again
 * after a few sweeps, in which the other coefficients adapt.
 */
final class ExchangeSearch {
  /** How many exchanges get the longer trial. */
  private static final int TRIALS = 2;

  /** An exchange that has not paid after so many sweeps seldom does. */
  private static final int TRIAL_SWEEPS = 6;

  /** An exchange must lower the objective by this share, so that rounding never decides. */
  static final double LEAST_GAIN = 1e-9;

  private final ProximalNewton newton;
  private final CoordinateDescent descent;
  private final WorkingSet set;
  private final Datafit datafit;
  private final Problem problem;

  ExchangeSearch(ProximalNewton newton, Problem problem) {
    this.newton = newton;
    descent = newton.descent;
    datafit = newton.datafit;
    set = newton.set;
    this.problem = problem;
  }

  /**
   * Tries exchanges at a point that a check found stationary, and returns whether the objective
   * fell.
   */
  boolean improve(KktCheck.Result check) {
    newton.centre();
    List<ExchangeRanking.Swap> swaps = new ExchangeRanking(newton, problem, check).find(TRIALS);
    if (swaps.isEmpty()) {
      return false;
    }
    int[] rivals = new int[swaps.size()];
    for (int s = 0; s < rivals.length; s++) {
      rivals[s] = set.include(swaps.get(s).rival(), set.vector[swaps.get(s).member()]);
    }
    newton.takeInMembers();
    newton.centre();
    double[] start = descent.coefficients();
    double gain = LEAST_GAIN * newton.objective();
    double bar = newton.objective() - gain;
    boolean moved = false;
    for (int s = 0; s < rivals.length && swaps.get(s).takeover() > 1; s++) {
      moved |= quickTrial(swaps.get(s).member(), rivals[s], gain);
    }
    if (moved && newton.keepIfBelow(bar, start)) {
      return true;
    }
    int[] order = descent.order();
    for (int s = 0; s < Math.min(TRIALS, rivals.length); s++) {
      newton.centre();
      if (!longTrial(swaps.get(s).member(), rivals[s], order, gain)) {
        newton.restore(start);
      } else if (newton.keepIfBelow(bar, start)) {
        return true;
      }
    }
    return false;
  }

  private void swap(int member, int rival) {
    descent.moveTo(member, 0);
    boolean shiftsMean =
        Math.abs(datafit.columnMean(member)) + Math.abs(datafit.columnMean(rival)) > Column.LIGHT;
    // Sparse columns are not centred, so the intercept must follow them.
    for (int round = shiftsMean ? 3 : 0; round > 0; round--) {
      descent.step(rival, 0);
      descent.step(set.vector[member], 0);
    }
    descent.step(rival, 0);
  }

  /** Makes an exchange on the quadratic model, and undoes it unless it pays at once. */
  private boolean quickTrial(int member, int rival, double gain) {
    if (set.coefficient[rival] != 0) {
      return false;
    }
    double value = set.coefficient[member];
    double intercept = set.coefficient[set.vector[member]];
    double before = ownPenalty(member);
    descent.resetLossChange();
    swap(member, rival);
    if (descent.lossChange() + ownPenalty(rival) < before - gain) {
      return true;
    }
    descent.moveTo(rival, 0);
    descent.moveTo(member, value);
    descent.moveTo(set.vector[member], intercept);
    return false;
  }

  /** Returns how much lower the penalty would be with one coefficient at zero. */
  private double ownPenalty(int v) {
    double size = Math.abs(set.coefficient[v]);
    return size * (descent.penalty.threshold(v) + descent.penalty.ridge(v) * size / 2);
  }

  /**
   * Makes an exchange on the quadratic model and descends; returns whether that got below the
   * start.
   */
  private boolean longTrial(int member, int rival, int[] all, double gain) {
    double before = descent.penalty.value() - gain;
    descent.resetLossChange();
    swap(member, rival);
    int[] order = new int[all.length - 1];
    for (int t = 0, next = 0; t < all.length; t++) {
      if (all[t] != member) {
        order[next++] = all[t];
      }
    }
    double gap = descent.lossChange() + descent.penalty.value() - before;
    for (int left = TRIAL_SWEEPS; left > 0 && gap >= 0 && set.coefficient[rival] != 0; left--) {
      descent.sweep(order, 0);
      double previous = gap;
      gap = descent.lossChange() + descent.penalty.value() - before;
      // Sweeps gain less and less, so give up when even this pace would not close the gap.
      if (gap > (previous - gap) * (left - 1)) {
        break;
      }
    }
    return gap < 0;
  }
}
