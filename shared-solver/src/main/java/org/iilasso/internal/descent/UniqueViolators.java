package org.iilasso.internal.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.DuplicateColumns;

/**
 * Violators of one vector, keeping one of each set of copies: the worst, or of equals the first by
 * name. Once it is stationary so are its copies, which therefore stay at exactly zero, unless the
 * penalty really does favour sharing.
 */
final class UniqueViolators {

  private final Design design;
  private final double tolerance;
  private final List<Violator> kept = new ArrayList<>();
  private final TreeMap<Double, Integer> byFingerprint = new TreeMap<>();

  UniqueViolators(Design design, double tolerance) {
    this.design = design;
    this.tolerance = tolerance;
  }

  /** Returns whether the violator is no copy of an earlier one. */
  boolean add(Violator violator) {
    double fingerprint = design.duplicates().fingerprint(violator.feature());
    for (int at :
        byFingerprint
            .subMap(
                fingerprint - DuplicateColumns.FINGERPRINT_WIDTH,
                fingerprint + DuplicateColumns.FINGERPRINT_WIDTH)
            .values()) {
      Violator other = kept.get(at);
      if (design.duplicates().areCopies(violator.feature(), other.feature())) {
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
