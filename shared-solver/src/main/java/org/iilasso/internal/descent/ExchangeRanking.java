package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.DuplicateColumns;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.EntryCosts;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exchanges worth trying at a stationary point , by their two coordinates alone and as if
 * the loss were equally curved in both. The check's bounds rule out most pairs; what is found does
 * not depend on how good they were.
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
  private final Regulariser penalty;
  private final Constraints constraints;
  private final Design design;
  private final KktCheck.Result check;
  private @Nullable MemberDuplicates copies;

  /** Takes the check of the present coefficients. */
  ExchangeRanking(ProximalNewton newton, Problem problem, KktCheck.Result check) {
    this.newton = newton;
    set = newton.set;
    penalty = newton.penalty;
    constraints = problem.constraints();
    design = problem.design();
    this.check = check;
  }

  /**
   * Returns each member's best swap, from the best on: all that seem to pay, or else the best few.
   */
  List<Swap> find(int few) {
    for (int v = set.vectors(); v < set.size(); v++) {
      check
          .excesses()
          .set(
              set.feature[v],
              set.vector[v],
              set.coefficient[v] == 0 ? newton.excess(v) : -Float.MAX_VALUE);
    }
    List<Incumbent> incumbents = new ArrayList<>();
    for (int v = set.vectors(); v < set.size(); v++) {
      if (set.coefficient[v] != 0 && constraints.factor(set.feature[v]) > 0) {
        Incumbent incumbent = new Incumbent(v);
        if (incumbent.mostTakeover > PROMISING - TIE) {
          incumbents.add(incumbent);
        }
      }
    }
    double[] keys = new double[incumbents.size()];
    Arrays.setAll(keys, t -> -incumbents.get(t).mostTakeover);
    double[] best = new double[few];
    double bar = PROMISING - TIE;
    for (int t : Ranking.ascending(keys, keys.length)) {
      Incumbent incumbent = incumbents.get(t);
      if (incumbent.mostTakeover > bar) {
        incumbent.findRival(bar);
        best[0] = Math.max(best[0], incumbent.takeover);
        Arrays.sort(best);
        bar = Math.max(PROMISING, Math.min(1, best[0])) - 2 * TIE;
      }
    }
    incumbents.removeIf(incumbent -> incumbent.rival < 0);
    return leaders(incumbents, few);
  }

  private List<Swap> leaders(List<Incumbent> incumbents, int few) {
    double[] keys = new double[incumbents.size()];
    Arrays.setAll(keys, t -> -incumbents.get(t).takeover);
    int[] order = Ranking.ascending(keys, keys.length);
    List<Swap> swaps = new ArrayList<>();
    for (int place = 0; place < order.length; place++) {
      Incumbent incumbent = incumbents.get(order[place]);
      if ((place < few || incumbent.takeover > 1) && !copiesRival(incumbent.rival, swaps)) {
        swaps.add(new Swap(incumbent.member, incumbent.rival, incumbent.takeover));
      }
    }
    return swaps;
  }

  /** A copy of a member or of another rival must stay out, or the two would share a coefficient. */
  private boolean copiesRival(int feature, List<Swap> swaps) {
    for (Swap swap : swaps) {
      if (swap.rival != feature && design.duplicates().areCopies(swap.rival, feature)) {
        return true;
      }
    }
    return false;
  }

  private boolean copiesMember(int feature, int vector) {
    if (copies == null) {
      copies = new MemberDuplicates(design, set);
    }
    return copies.contains(feature, vector);
  }

  /** An active member, and the best rival for its place. */
  private final class Incumbent {
    final int member;

    /** No rival's takeover is above this. */
    final double mostTakeover;

    int rival = -1;
    double takeover = PROMISING;

    private final int vector;
    private final EntryCosts costs;
    private final Neighbours rivals;

    /** What the member's leaving adds to the gradient of a perfect copy. */
    private final double release;

    /** The pull beyond its threshold at which a rival breaks even. */
    private final double breakEven;

    /** For each rival, how much the member's leaving lowers its threshold. */
    private final double[] relief;

    Incumbent(int member) {
      this.member = member;
      vector = set.vector[member];
      costs = check.entryCosts().get(vector);
      rivals = costs.rivals(member);
      double b = set.coefficient[member];
      double columnMean = newton.datafit.columnMean(member);
      double curvature = newton.descent.quadratic.curvature(member) / (1 + columnMean * columnMean);
      release = curvature * b;
      breakEven = (curvature + penalty.ridge(member)) * Math.abs(b);
      relief = new double[rivals.features.length];
      double most = Double.NEGATIVE_INFINITY;
      for (int r = 0; r < relief.length; r++) {
        relief[r] = costs.rivalry(member, rivals.features[r], rivals.correlations[r]) * Math.abs(b);
        double gain = mostGain(r);
        most = gain > most ? gain : most;
      }
      mostTakeover = most / breakEven;
    }

    /** Returns at least a rival's pull beyond its threshold once the member has left. */
    private double mostGain(int r) {
      double correlation = Math.abs(rivals.correlations[r]);
      return correlation > DuplicateColumns.CORRELATION
          ? Double.NEGATIVE_INFINITY
          : check.excesses().get(rivals.features[r], vector)
              + correlation * Math.abs(release)
              + relief[r];
    }

    /** Finds the best rival whose takeover is above a bar; of equals, the most correlated. */
    void findRival(double bar) {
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
        if (pull - costs.floor(j) > needed) {
          double gain = pull - costs.threshold(j);
          if (gain > needed && !copiesMember(j, vector)) {
            rival = j;
            takeover = gain / breakEven;
          }
        }
      }
    }
  }
}
