package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.datafit.GradientBounds;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.EntryCosts;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.ExcessBounds;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * Checks stationarity (the Karush-Kuhn-Tucker conditions) over all features outside the working
 * set. Bounds rule out most of them, and the rest are computed exactly, so what is found does not
 * depend on how good the bounds were.
 */
final class KktCheck {
  /** An exact gradient costs about as much as this many features' share of a pass. */
  private static final int EXACT_COST = 12;

  /** Bounds looser than this share of a typical threshold rule out too little. */
  private static final double SLACK = 0.5;

  /**
   * What a check found, which holds until a coefficient moves.
   *
   * @param violators the worst first, and one of each set of copies
   * @param largest the largest violation met, however small
   * @param entryCosts those of each vector
   */
  record Result(
      List<Violator> violators,
      double largest,
      List<EntryCosts> entryCosts,
      ExcessBounds excesses) {}

  private final Design design;
  private final Constraints constraints;
  private final WorkingSet set;
  private final Datafit datafit;
  private final Regulariser penalty;
  private final Shortlist shortlist;

  KktCheck(Problem problem, WorkingSet set, Datafit datafit, Regulariser penalty) {
    design = problem.design();
    constraints = problem.constraints();
    this.set = set;
    this.datafit = datafit;
    this.penalty = penalty;
    shortlist = problem.shortlist();
  }

  /** Finds up to {@code limit} features that violate by more than the tolerance. */
  Result run(double lambda, double tolerance, int limit) {
    double largest = 0;
    List<EntryCosts> costs = new ArrayList<>();
    List<Violator> found = new ArrayList<>();
    for (int c = 0; c < set.vectors(); c++) {
      costs.add(screen(c, lambda));
      largest = Math.max(largest, examine(c, costs.get(c), tolerance, limit, found));
    }
    double[] keys = new double[found.size()];
    for (int t = 0; t < keys.length; t++) {
      keys[t] = -found.get(t).excess();
    }
    int[] order =
        Ranking.ascending(
            keys,
            keys.length,
            (a, b) -> design.schema().compare(found.get(a).feature(), found.get(b).feature()));
    List<Violator> worst = new ArrayList<>();
    for (int t = 0; t < Math.min(limit, order.length); t++) {
      worst.add(found.get(order[t]));
    }
    return new Result(worst, largest, costs, shortlist.excesses);
  }

  /** Fills the shortlist with the features that bounds do not rule out. */
  private EntryCosts screen(int vector, double lambda) {
    double entry = lambda * penalty.entryShare();
    GradientBounds bounds = datafit.bounds(vector, SLACK * typicalThreshold(vector, entry));
    shortlist.reset(vector, bounds.ceilings, entry);
    EntryCosts costs = penalty.entryCosts(vector, shortlist);
    shortlist.list();
    shortlist.prune();
    // A pass is due once the exact gradients since the last one have cost as much.
    shortlist.spent =
        bounds.isLoose() && design.regime().hasCostlyPasses()
            ? shortlist.spent + Math.max(0, shortlist.size - 2 * set.count(vector))
            : 0;
    if (shortlist.spent * EXACT_COST > design.features()) {
      shortlist.spent = 0;
      bounds = datafit.bounds(vector, 0);
      for (int t = 0; t < shortlist.size; t++) {
        shortlist.ceiling[t] = bounds.ceilings[shortlist.feature[t]];
      }
      shortlist.prune();
    }
    return costs;
  }

  /** The gradient of an active member equals its threshold. */
  private double typicalThreshold(int vector, double entry) {
    double sum = entry;
    int count = 1;
    for (int t = 0; t < set.count(vector); t++) {
      int v = set.members(vector)[t];
      if (set.coefficient[v] != 0) {
        sum += Math.abs(set.gradient[v]);
        count++;
      }
    }
    return sum / count;
  }

  /** Adds the shortlist's worst violators to a list, and returns the largest violation. */
  private double examine(
      int vector, EntryCosts costs, double tolerance, int limit, List<Violator> out) {
    int[] features = new int[shortlist.size];
    double[] gradients = new double[shortlist.size];
    double[] keys = new double[shortlist.size];
    int outside = 0;
    for (int t = 0; t < shortlist.size; t++) {
      features[outside] = shortlist.feature[t];
      keys[outside] = shortlist.floor[t];
      outside += set.contains(shortlist.feature[t], vector) ? 0 : 1;
    }
    datafit.gradients(features, outside, vector, gradients);
    int count = 0;
    for (int t = 0; t < outside; t++) {
      int j = features[t];
      double size = Math.abs(gradients[t]);
      double excess = size - (size > keys[t] ? Math.max(keys[t], costs.floor(j)) : keys[t]);
      shortlist.excesses.set(j, vector, excess);
      if (excess > 0 && !design.scaling().isConstant(j)) {
        keys[count] = -excess;
        features[count] = j;
        gradients[count++] = gradients[t];
      }
    }
    // Exact thresholds are costly, so go by the most that each could violate until none can matter.
    UniqueViolators found = new UniqueViolators(design, tolerance);
    double bar = 0;
    double largest = 0;
    for (int t : Ranking.ascending(keys, count)) {
      if (-keys[t] < bar) {
        break;
      }
      int j = features[t];
      double excess = constraints.pull(j, gradients[t] - costs.tilt(j)) - costs.threshold(j);
      largest = Math.max(largest, excess);
      if (excess > tolerance
          && found.add(new Violator(j, vector, excess))
          && found.size() == limit) {
        bar = found.smallestExcess() * (1 - 1e-6) - tolerance;
      }
    }
    out.addAll(found.list());
    return largest;
  }
}
