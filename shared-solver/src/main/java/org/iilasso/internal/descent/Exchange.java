package org.iilasso.internal.descent;

import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.loss.Surface;
import org.iilasso.internal.state.WorkingSet;

/**
 * Leaves a local minimum by dropping an active feature and admitting a correlated inactive one.
 * Exchanges are ranked by their two coordinates alone. If none pays by that measure, the most
 * promising are judged again after a few sweeps, in which the other coefficients adapt.
 */
final class Exchange {
  /** How many exchanges get the longer trial. */
  private static final int TRIALS = 2;

  private static final int TRIAL_SWEEPS = 6;

  /** An exchange must lower the objective by this share, so that rounding never decides. */
  static final double LEAST_GAIN = 1e-9;

  private final PointSolver solver;
  private final Descent descent;
  private final WorkingSet set;
  private final Surface surface;
  private final Swaps finder;

  Exchange(PointSolver solver, Descent descent, Surface surface, Design design) {
    this.solver = solver;
    this.descent = descent;
    this.surface = surface;
    finder = new Swaps(descent, surface, design);
    set = descent.set;
  }

  /** Tries exchanges at a stationary point, and returns whether the objective fell. */
  boolean improve() {
    solver.centre();
    List<Swaps.Swap> swaps = finder.find(TRIALS);
    if (swaps.isEmpty()) {
      return false;
    }
    int[] rivals = new int[swaps.size()];
    for (int s = 0; s < rivals.length; s++) {
      rivals[s] = solver.include(swaps.get(s).rival(), set.vector[swaps.get(s).member()]);
    }
    solver.takeInMembers();
    solver.centre();
    double[] start = descent.coefficients();
    double gain = LEAST_GAIN * solver.objective();
    double bar = solver.objective() - gain;
    boolean moved = false;
    for (int s = 0; s < rivals.length && swaps.get(s).takeover() > 1; s++) {
      moved |= quickTrial(swaps.get(s).member(), rivals[s], gain);
    }
    if (moved && solver.keepIfBelow(bar, start)) {
      return true;
    }
    for (int s = 0; s < Math.min(TRIALS, rivals.length); s++) {
      solver.centre();
      if (!longTrial(swaps.get(s).member(), rivals[s], gain)) {
        solver.restore(start);
      } else if (solver.keepIfBelow(bar, start)) {
        return true;
      }
    }
    return false;
  }

  private void swap(int member, int rival) {
    descent.moveTo(member, 0);
    boolean shiftsMean =
        Math.abs(surface.offset(member)) + Math.abs(surface.offset(rival)) > Correlations.LIGHT;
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
  private boolean longTrial(int member, int rival, double gain) {
    double before = descent.penalty.value() - gain;
    descent.resetLossChange();
    swap(member, rival);
    int[] order = Arrays.stream(descent.order()).filter(v -> v != member).toArray();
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
