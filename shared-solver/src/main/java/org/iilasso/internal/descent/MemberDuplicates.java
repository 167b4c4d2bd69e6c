package org.iilasso.internal.descent;

import java.util.Arrays;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.DuplicateColumns;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.state.WorkingSet;

/** Tells which features are copies of a working set's present members. */
final class MemberDuplicates {
  private final Design design;
  private final WorkingSet set;

  /** The members' fingerprints in ascending order, and whose each is. */
  private final double[] fingerprints;

  private final int[] members;

  MemberDuplicates(Design design, WorkingSet set) {
    this.design = design;
    this.set = set;
    double[] unsorted = new double[set.size() - set.vectors()];
    for (int t = 0; t < unsorted.length; t++) {
      unsorted[t] = design.duplicates().fingerprint(set.feature[set.vectors() + t]);
    }
    members = Ranking.ascending(unsorted, unsorted.length);
    fingerprints = new double[unsorted.length];
    for (int t = 0; t < members.length; t++) {
      fingerprints[t] = unsorted[members[t]];
      members[t] += set.vectors();
    }
  }

  /** Returns whether a feature is a copy of another that a vector has among its members. */
  boolean contains(int feature, int vector) {
    double fingerprint = design.duplicates().fingerprint(feature);
    int found = Arrays.binarySearch(fingerprints, fingerprint - DuplicateColumns.FINGERPRINT_WIDTH);
    for (int t = found < 0 ? ~found : found;
        t < members.length && fingerprints[t] < fingerprint + DuplicateColumns.FINGERPRINT_WIDTH;
        t++) {
      int v = members[t];
      if (set.vector[v] == vector
          && set.feature[v] != feature
          && design.duplicates().areCopies(set.feature[v], feature)) {
        return true;
      }
    }
    return false;
  }
}
