package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exchanges worth trying at a stationary point that has just been scanned, by their two
 * coordinates alone and as if the loss were equally curved in both. The scan's bounds rule out most
 * pairs; what is found does not depend on how good they were.
 */
final class ExchangeRanking {
  /** A rival is considered if it takes over this share of the member's size at once. */
  private static final double PROMISING = 0.4;

  /** Takeovers this close are tied. */
  private static final double TIE = 1e-6;

  /**
   * An active member, and an inactive feature to take its place.
   *
   * @param takeover the rival's size once the member is dropped, as a share of the member's; above
   *     1 the exchange pays
   */
  record Swap(int member, int rival, double takeover) {}

  private final ProximalNewton newton;
  private final WorkingSet set;
  private final LassoPenalty penalty;
  private final Constraints constraints;
  private final Design design;
  private final Shortlist shortlist;
  private @Nullable Copies copies;

  /** Serves one search. */
  ExchangeRanking(ProximalNewton newton, Problem problem) {
    this.newton = newton;
    set = newton.set;
    penalty = newton.penalty;
    constraints = problem.constraints();
    design = problem.design();
    shortlist = problem.shortlist();
  }

  /**
   * Returns each member's best swap, from the best on: all that seem to pay, or else the best few.
   */
  List<Swap> find(int few) {
    for (int v = set.vectors(); v < set.size(); v++) {
      shortlist.boundExcess(
          set.feature[v],
          set.vector[v],
          set.coefficient[v] == 0 ? newton.excess(v) : -Float.MAX_VALUE);
    }
    List<Seat> seats = new ArrayList<>();
    for (int v = set.vectors(); v < set.size(); v++) {
      if (set.coefficient[v] != 0 && constraints.factor(set.feature[v]) > 0) {
        Seat seat = new Seat(v);
        if (seat.hope > PROMISING - TIE) {
          seats.add(seat);
        }
      }
    }
    double[] keys = new double[seats.size()];
    Arrays.setAll(keys, t -> -seats.get(t).hope);
    double[] best = new double[few];
    double bar = PROMISING - TIE;
    for (int t : Ranking.ascending(keys, keys.length)) {
      Seat seat = seats.get(t);
      if (seat.hope > bar) {
        seat.contest(bar);
        best[0] = Math.max(best[0], seat.takeover);
        Arrays.sort(best);
        bar = Math.max(PROMISING, Math.min(1, best[0])) - 2 * TIE;
      }
    }
    seats.removeIf(seat -> seat.rival < 0);
    return leaders(seats, few);
  }

  private List<Swap> leaders(List<Seat> seats, int few) {
    double[] keys = new double[seats.size()];
    Arrays.setAll(keys, t -> -seats.get(t).takeover);
    int[] order = Ranking.ascending(keys, keys.length);
    List<Swap> swaps = new ArrayList<>();
    for (int place = 0; place < order.length; place++) {
      Seat seat = seats.get(order[place]);
      if ((place < few || seat.takeover > 1) && !copiesRival(seat.rival, swaps)) {
        swaps.add(new Swap(seat.member, seat.rival, seat.takeover));
      }
    }
    return swaps;
  }

  /** A copy of a member or of another rival must stay out, or the two would share a coefficient. */
  private boolean copiesRival(int feature, List<Swap> swaps) {
    for (Swap swap : swaps) {
      if (swap.rival != feature && design.areTwins(swap.rival, feature)) {
        return true;
      }
    }
    return false;
  }

  private boolean copiesMember(int feature, int vector) {
    if (copies == null) {
      copies = new Copies(design, set);
    }
    return copies.contains(feature, vector);
  }

  /** An active member's place, and the best rival for it. */
  private final class Seat {
    final int member;

    /** No rival's takeover is above this. */
    final double hope;

    int rival = -1;
    double takeover = PROMISING;

    private final int vector;
    private final Neighbours rivals;

    /** What the member's leaving adds to the gradient of a perfect copy. */
    private final double release;

    /** The pull beyond its threshold at which a rival breaks even. */
    private final double breakEven;

    /** For each rival, how much the member's leaving lowers its threshold. */
    private final double[] relief;

    Seat(int member) {
      this.member = member;
      vector = set.vector[member];
      rivals = penalty.rivals(member);
      double b = set.coefficient[member];
      double columnMean = newton.datafit.columnMean(member);
      double curvature = newton.descent.quadratic.curvature(member) / (1 + columnMean * columnMean);
      release = curvature * b;
      breakEven = (curvature + penalty.ridge(member)) * Math.abs(b);
      relief = new double[rivals.features.length];
      double most = Double.NEGATIVE_INFINITY;
      for (int r = 0; r < relief.length; r++) {
        relief[r] = penalty.rivalry(member, rivals, r) * Math.abs(b);
        double gain = mostGain(r);
        most = gain > most ? gain : most;
      }
      hope = most / breakEven;
    }

    /** Returns at least a rival's pull beyond its threshold once the member has left. */
    private double mostGain(int r) {
      double correlation = Math.abs(rivals.correlations[r]);
      return correlation > Correlations.TWIN
          ? Double.NEGATIVE_INFINITY
          : shortlist.excess(rivals.features[r], vector)
              + correlation * Math.abs(release)
              + relief[r];
    }

    /** Finds the best rival whose takeover is above a bar; of equals, the most correlated. */
    void contest(double bar) {
      int[] positions = new int[relief.length];
      int[] features = new int[relief.length];
      int count = 0;
      for (int r = 0; r < relief.length; r++) {
        positions[count] = r;
        features[count] = rivals.features[r];
        count += mostGain(r) > bar * breakEven ? 1 : 0;
      }
      double[] gradients = new double[count];
      newton.datafit.gradients(features, count, vector, gradients);
      for (int t = 0; t < count; t++) {
        int j = features[t];
        int r = positions[t];
        double pull =
            constraints.pull(j, gradients[t] + rivals.correlations[r] * release) + relief[r];
        double needed = Math.max(bar, takeover + TIE) * breakEven;
        if (pull - penalty.entryFloor(j, vector) > needed) {
          double gain = pull - penalty.entryThreshold(j, vector);
          if (gain > needed && !copiesMember(j, vector)) {
            rival = j;
            takeover = gain / breakEven;
          }
        }
      }
    }
  }
}
