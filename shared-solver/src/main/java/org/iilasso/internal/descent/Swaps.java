package org.iilasso.internal.descent;

import java.util.ArrayList;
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
 * Finds the exchanges worth trying at a stationary point, by their two coordinates alone and as if
 * the loss were equally curved in both. A rival's exact threshold is costly, so pairs are first
 * ranked as if it would inherit the member's own.
 */
final class Swaps {
  /** A rival is considered if it takes over this share of the member's size at once. */
  private static final double PROMISING = 0.4;

  /** Pairs are looked at closely until so many in a row do not pay. */
  private static final int PATIENCE = 8;

  /**
   * An active member, and an inactive feature to take its place.
   *
   * @param takeover the rival's size once the member is dropped, as a share of the member's; above
   *     1 the exchange pays
   */
  record Swap(int member, int rival, double takeover) {}

  /**
   * A rival's pull once the member is dropped, and the pull beyond its threshold at which the
   * exchange breaks even.
   */
  private record Pair(int member, Neighbours rivals, int index, double pull, double breakEven) {}

  private final Descent descent;
  private final WorkingSet set;
  private final LassoPenalty penalty;
  private final Surface surface;
  private final Design design;

  Swaps(Descent descent, Surface surface, Design design) {
    this.descent = descent;
    this.surface = surface;
    this.design = design;
    set = descent.set;
    penalty = descent.penalty;
  }

  /**
   * Returns all that seem to pay, or else the best few, from the best on. No member appears twice.
   */
  List<Swap> find(int few) {
    List<Pair> pairs = new ArrayList<>();
    for (int v = set.vectors(); v < set.size(); v++) {
      if (set.coefficient[v] != 0 && descent.constraints.factor(set.feature[v]) > 0) {
        addPairs(v, pairs);
      }
    }
    double[] keys = new double[pairs.size()];
    for (int t = 0; t < keys.length; t++) {
      keys[t] =
          (penalty.threshold(pairs.get(t).member) - pairs.get(t).pull) / pairs.get(t).breakEven;
    }
    List<Swap> swaps = new ArrayList<>();
    int misses = 0;
    for (int t : Ranking.ascending(keys, keys.length)) {
      Swap swap = judge(pairs.get(t));
      if (swap != null && swap.takeover > PROMISING) {
        swaps.add(swap);
      }
      misses = swap == null ? misses : swap.takeover > 1 ? 0 : misses + 1;
      if (misses == PATIENCE) {
        break;
      }
    }
    return best(swaps, few);
  }

  private void addPairs(int v, List<Pair> pairs) {
    Neighbours rivals = penalty.rivals(v);
    double b = set.coefficient[v];
    double curvature = descent.quadratic.curvature(v) / (1 + surface.offset(v) * surface.offset(v));
    double breakEven = (curvature + penalty.ridge(v)) * Math.abs(b);
    double[] gradients = new double[rivals.features.length];
    surface.gradients(rivals.features, gradients.length, set.vector[v], gradients);
    for (int r = 0; r < gradients.length; r++) {
      double pull =
          descent.constraints.pull(
              rivals.features[r], gradients[r] + rivals.correlations[r] * curvature * b);
      boolean possible =
          pull - penalty.lambda() * descent.constraints.factor(rivals.features[r])
              > PROMISING * breakEven;
      if (possible && Math.abs(rivals.correlations[r]) <= Correlations.TWIN) {
        pairs.add(new Pair(v, rivals, r, pull, breakEven));
      }
    }
  }

  /** Returns null if the rival is active. */
  private @Nullable Swap judge(Pair pair) {
    int j = pair.rivals.features[pair.index];
    int c = set.vector[pair.member];
    int own = set.find(j, c);
    if (own >= 0 && set.coefficient[own] != 0) {
      return null;
    }
    double threshold =
        (own >= 0 ? penalty.threshold(own) : penalty.entryThreshold(j, c))
            - penalty.rivalry(pair.member, pair.rivals, pair.index)
                * Math.abs(set.coefficient[pair.member]);
    return new Swap(pair.member, j, (pair.pull - threshold) / pair.breakEven);
  }

  private List<Swap> best(List<Swap> swaps, int few) {
    double[] keys = new double[swaps.size()];
    for (int t = 0; t < keys.length; t++) {
      keys[t] = -swaps.get(t).takeover;
    }
    List<Swap> best = new ArrayList<>();
    for (int t : Ranking.ascending(keys, keys.length)) {
      Swap swap = swaps.get(t);
      if ((best.size() < few || swap.takeover > 1) && isNew(swap, best)) {
        best.add(swap);
      }
    }
    return best;
  }

  /** A copy of a member or of another rival must stay out, or the two would share a coefficient. */
  private boolean isNew(Swap swap, List<Swap> chosen) {
    for (Swap other : chosen) {
      if (other.member == swap.member
          || (other.rival != swap.rival && design.areTwins(other.rival, swap.rival))) {
        return false;
      }
    }
    return !Distinct.copiesMember(design, set, swap.rival, set.vector[swap.member]);
  }
}
