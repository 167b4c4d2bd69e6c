package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.state.WorkingSet;

/**
 * Violators of one vector, keeping one of each set of copies: the worst, or of equals the first by
 * name. Once it is stationary so are its copies, which therefore stay at exactly zero, unless the
 * penalty really does favour sharing.
 */
final class Distinct {

  private final Design design;
  private final double tolerance;
  private final List<Violator> kept = new ArrayList<>();
  private final TreeMap<Double, Integer> byFingerprint = new TreeMap<>();

  Distinct(Design design, double tolerance) {
    this.design = design;
    this.tolerance = tolerance;
  }

  /** Returns whether the violator is no copy of an earlier one. */
  boolean add(Violator violator) {
    double fingerprint = design.fingerprint(violator.feature());
    for (int at :
        byFingerprint
            .subMap(fingerprint - Design.FINGERPRINT_WIDTH, fingerprint + Design.FINGERPRINT_WIDTH)
            .values()) {
      Violator other = kept.get(at);
      if (design.areTwins(violator.feature(), other.feature())) {
        double lead = violator.excess() - other.excess();
        if (Math.abs(lead) > tolerance / 10
            ? lead > 0
            : design.schema().compare(violator.feature(), other.feature()) < 0) {
          kept.set(at, violator);
        }
        return false;
      }
    }
    while (byFingerprint.containsKey(fingerprint)) {
      fingerprint = Math.nextUp(fingerprint);
    }
    byFingerprint.put(fingerprint, kept.size());
    kept.add(violator);
    return true;
  }

  /** Returns whether a feature is a copy of another that a vector has among its members. */
  static boolean copiesMember(Design design, WorkingSet set, int feature, int vector) {
    double fingerprint = design.fingerprint(feature);
    int[] members = set.members(vector);
    for (int t = 0; t < set.count(vector); t++) {
      int j = set.feature[members[t]];
      if (Math.abs(design.fingerprint(j) - fingerprint) < Design.FINGERPRINT_WIDTH
          && j != feature
          && design.areTwins(j, feature)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the violators that copy no member of their vector. */
  static List<Violator> withoutCopiesOfMembers(
      Design design, WorkingSet set, List<Violator> violators) {
    double[] fingerprints = new double[violators.isEmpty() ? 0 : set.size() - set.vectors()];
    Arrays.setAll(fingerprints, t -> design.fingerprint(set.feature[set.vectors() + t]));
    int[] order = Ranking.ascending(fingerprints, fingerprints.length);
    Arrays.sort(fingerprints);
    List<Violator> distinct = new ArrayList<>();
    for (Violator violator : violators) {
      double fingerprint = design.fingerprint(violator.feature());
      int found = Arrays.binarySearch(fingerprints, fingerprint - Design.FINGERPRINT_WIDTH);
      boolean copy = false;
      for (int t = found < 0 ? ~found : found;
          t < order.length && fingerprints[t] < fingerprint + Design.FINGERPRINT_WIDTH && !copy;
          t++) {
        int v = set.vectors() + order[t];
        copy =
            set.vector[v] == violator.vector()
                && set.feature[v] != violator.feature()
                && design.areTwins(set.feature[v], violator.feature());
      }
      if (!copy) {
        distinct.add(violator);
      }
    }
    return distinct;
  }

  int size() {
    return kept.size();
  }

  double smallestExcess() {
    return kept.stream().mapToDouble(Violator::excess).min().orElse(0);
  }

  List<Violator> list() {
    return kept;
  }
}
