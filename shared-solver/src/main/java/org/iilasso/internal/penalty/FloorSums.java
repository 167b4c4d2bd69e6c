package org.iilasso.internal.penalty;

import java.util.HashMap;
import java.util.Map;
import org.iilasso.internal.design.Caches;
import org.iilasso.internal.design.Design;

/** The {@link FloorSum} of each alpha and vector of one problem, as many as fit. */
final class FloorSums {
  private record Key(double alpha, int vector) {}

  private final Design design;
  private final SimilarityBounds bounds;
  private final Map<Key, FloorSum> sums = new HashMap<>();
  private int[] scratch = new int[0];

  FloorSums(Design design, SimilarityBounds bounds) {
    this.design = design;
    this.bounds = bounds;
  }

  /** Returns the sum of the floors of a vector's active features, which come by falling mass. */
  FloorSum sum(double alpha, int vector, int[] features, double[] masses) {
    Key key = new Key(alpha, vector);
    if (!sums.containsKey(key)
        && 4L * design.features() * (1 + sums.size())
            > design.caches().running(Caches.Kind.SIMILARITY_SUMS)) {
      sums.clear();
    }
    FloorSum sum = sums.computeIfAbsent(key, absent -> new FloorSum());
    scratch = scratch.length > 0 ? scratch : new int[design.features()];
    sum.update(features, masses, bounds.floors(features), scratch);
    return sum;
  }
}
