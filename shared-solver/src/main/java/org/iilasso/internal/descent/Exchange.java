package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.loss.Surface;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a local minimum by dropping an active feature and admitting a correlated inactive one.
 * Exchanges are ranked by their two coordinates alone. If none pays by that measure, the most
 * promising are judged again after a few sweeps, in which the other coefficients adapt.
 */
final class Exchange {
  /** How many exchanges get the longer trial. */
  private static final int TRIALS = 2;

  private static final int TRIAL_SWEEPS = 6;

  /** A rival is considered if it takes over this share of the member's size at once. */
  private static final double PROMISING = Double.parseDouble(System.getProperty("prom", "0.4"));

  /**
   * A rival is looked at closely if it could pay with this share of the member's similarity cost.
   */
  private static final double BORROWED = Double.parseDouble(System.getProperty("borr", "0.5"));

  /** An exchange must lower the objective by this share, so that rounding never decides. */
  static final double LEAST_GAIN = 1e-9;

  /**
   * @param regret the estimated rise of the objective, as a share of the rise from dropping alone
   */
  private record Swap(int member, int rival, double regret) {}

  private final PointSolver solver;
  private final Descent descent;
  private final WorkingSet set;
  private final Surface surface;
  private final Design design;

  Exchange(PointSolver solver, Descent descent, Surface surface, Design design) {
    this.solver = solver;
    this.descent = descent;
    this.surface = surface;
    this.design = design;
    set = descent.set;
  }

  /** Tries exchanges at a stationary point, and returns whether the objective fell. */
  boolean improve() {
    solver.centre();
    List<Swap> swaps = promising();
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
    for (int s = 0; s < rivals.length && swaps.get(s).regret() < 0; s++) {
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

  /** Returns the exchanges that seem to pay, or the best few, from the best on. */
  private List<Swap> promising() {
    List<Swap> swaps = new ArrayList<>();
    for (int v = set.vectors(); v < set.size(); v++) {
      Swap swap =
          set.coefficient[v] != 0 && descent.constraints.factor(set.feature[v]) > 0
              ? bestSwap(v)
              : null;
      if (swap != null) {
        swaps.add(swap);
      }
    }
    double[] keys = swaps.stream().mapToDouble(Swap::regret).toArray();
    List<Swap> best = new ArrayList<>();
    for (int s : Ranking.ascending(keys, keys.length)) {
      if ((best.size() < TRIALS || keys[s] < 0) && !copiesAnother(swaps.get(s), best)) {
        best.add(swaps.get(s));
      }
    }
    return best;
  }

  /** Estimates each exchange for a member as if the loss were equally curved in both features. */
  private @Nullable Swap bestSwap(int v) {
    LassoPenalty penalty = descent.penalty;
    Neighbours rivals = penalty.rivals(v);
    double b = set.coefficient[v];
    int c = set.vector[v];
    double curvature = descent.quadratic.curvature(v) / (1 + surface.offset(v) * surface.offset(v));
    double dropped = (curvature + penalty.ridge(v)) * Math.abs(b);
    // The rival's pull beyond its threshold once the member is gone; at "dropped" it breaks even.
    double bestExcess = PROMISING * dropped;
    // A rival is much like the member, so most of the member's threshold will be its own.
    double borrowed =
        BORROWED
            * (penalty.threshold(v) - solver.lambda() * descent.constraints.factor(set.feature[v]));
    int best = -1;
double[] gradients = new double[rivals.features.length];
surface.gradients(rivals.features, gradients.length, c, gradients);
    for (int r = 0; r < rivals.features.length; r++) {
      int j = rivals.features[r];
      double pull = descent.constraints.pull(j, gradients[r] + rivals.correlations[r] * curvature * b);
      if (pull - solver.lambda() * descent.constraints.factor(j) - borrowed <= bestExcess) {
        continue;
      }
      int member = set.find(j, c);
      if (Math.abs(rivals.correlations[r]) > Correlations.TWIN
          || (member >= 0 && set.coefficient[member] != 0)) {
        continue;
      }
      double threshold = member >= 0 ? penalty.threshold(member) : penalty.entryThreshold(j, c);
      double excess = pull - threshold + penalty.rivalry(v, rivals, r) * Math.abs(b);
      if (excess > bestExcess * (1 + 1e-7)) {
        bestExcess = excess;
        best = j;
      }
    }
    return best < 0 ? null : new Swap(v, best, 1 - Math.pow(bestExcess / dropped, 2));
  }

  /** A copy of a member or of another rival must stay out, or the two would share a coefficient. */
  private boolean copiesAnother(Swap swap, List<Swap> chosen) {
    int c = set.vector[swap.member()];
    int rival = swap.rival();
    for (int t = 0; t < set.count(c); t++) {
      int j = set.feature[set.members(c)[t]];
      if (j != rival && design.areTwins(j, rival)) {
        return true;
      }
    }
    return chosen.stream()
        .anyMatch(other -> other.rival() != rival && design.areTwins(other.rival(), rival));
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
