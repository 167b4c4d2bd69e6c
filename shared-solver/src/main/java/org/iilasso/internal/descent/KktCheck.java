package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.internal.datafit.Datafit;
import org.iilasso.internal.datafit.GradientBounds;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * Checks stationarity over all features outside the working set. Bounds rule out most of them, and
 * the rest are computed exactly, so what is found does not depend on how good the bounds were.
 */
final class KktCheck {
  /** An exact gradient costs about as much as this many features' share of a pass. */
  private static final int EXACT_COST = 12;

  /** Bounds looser than this share of a typical threshold rule out too little. */
  private static final double SLACK = 0.5;

  private final Design design;
  private final Constraints constraints;
  private final WorkingSet set;
  private final Datafit datafit;
  private final LassoPenalty penalty;
  private final Shortlist shortlist;
  private double largest;

  KktCheck(Problem problem, WorkingSet set, Datafit datafit, LassoPenalty penalty) {
    design = problem.design();
    constraints = problem.constraints();
    this.set = set;
    this.datafit = datafit;
    this.penalty = penalty;
    shortlist = problem.shortlist();
  }

  /** Returns the largest violation that the last scan met, however small. */
  double largest() {
    return largest;
  }

  /**
   * Returns up to {@code limit} features that violate by more than the tolerance, the worst first,
   * and one of each set of copies.
   */
  List<Violator> violators(double lambda, double tolerance, int limit) {
    largest = 0;
    List<Violator> found = new ArrayList<>();
    for (int c = 0; c < set.vectors(); c++) {
      shortlist(c, lambda);
      found.addAll(examine(c, tolerance, limit));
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
    return worst;
  }

  private void shortlist(int vector, double lambda) {
    double entry = lambda * penalty.entryShare();
    GradientBounds bounds = datafit.bounds(vector, SLACK * typicalThreshold(vector, entry));
    shortlist.reset(vector, bounds.ceilings, entry);
    penalty.narrow(vector, shortlist);
    shortlist.list();
    shortlist.prune();
    // A pass is due once the exact gradients since the last one have cost as much.
    shortlist.spent =
        bounds.isLoose() && design.data().matrix.isDense()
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

  private List<Violator> examine(int vector, double tolerance, int limit) {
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
      double excess =
          size - (size > keys[t] ? Math.max(keys[t], penalty.entryFloor(j, vector)) : keys[t]);
      shortlist.boundExcess(j, vector, excess);
      if (excess > 0 && !design.scaling().isConstant(j)) {
        keys[count] = -excess;
        features[count] = j;
        gradients[count++] = gradients[t];
      }
    }
    // Exact thresholds are costly, so go by the most that each could violate until none can matter.
    Distinct found = new Distinct(design, tolerance);
    double bar = 0;
    for (int t : Ranking.ascending(keys, count)) {
      if (-keys[t] < bar) {
        break;
      }
      int j = features[t];
      double excess =
          constraints.pull(j, gradients[t] - penalty.entryTilt(j, vector))
              - penalty.entryThreshold(j, vector);
      largest = Math.max(largest, excess);
      if (excess > tolerance
          && found.add(new Violator(j, vector, excess))
          && found.size() == limit) {
        bar = found.smallestExcess() * (1 - 1e-6) - tolerance;
      }
    }
    return found.list();
  }
}
