package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.iilasso.internal.design.Caches;
import org.iilasso.internal.design.ColumnCache;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;

/**
 * What one pass over the data tells about a feature that has become active: its rivals, and a lower
 * bound on its column of R, which is called its floor.
 */
final class SimilarityBounds {
  private final Design design;
  private final Shape shape;
  private final Map<Integer, Neighbours> rivals = new HashMap<>();
  private final ColumnCache<FloorSum.Floor> floors;

  SimilarityBounds(Design design, Shape shape) {
    this.design = design;
    this.shape = shape;
    floors = design.caches().create(Caches.Kind.SIMILARITY_COLUMNS);
  }

  Neighbours rivals(int feature) {
    Neighbours known = rivals.get(feature);
    if (known != null) {
      return known;
    }
    if (design.correlations().scansForNeighbours() && floors.get(feature) == null) {
      measure(new int[] {feature});
    }
    return rivals.computeIfAbsent(
        feature, k -> design.correlations().neighbours(k, Kernel.RIVAL_CORRELATION, Kernel.RIVALS));
  }

  /**
   * Returns the floors of as many of some features as fit. Leaving out the rest still gives a lower
   * bound.
   */
  FloorSum.Floor[] floors(int[] features) {
    int count =
        (int)
            Math.min(
                features.length,
                design.caches().running(Caches.Kind.SIMILARITY_COLUMNS)
                    * 2
                    / 3
                    / (4L * design.features()));
    FloorSum.Floor[] columns = new FloorSum.Floor[count];
    int[] absent = new int[count];
    int absentCount = 0;
    for (int k = 0; k < count; k++) {
      if (floors.get(features[k]) == null) {
        absent[absentCount++] = features[k];
      }
    }
    for (int from = 0; from < absentCount; from += Correlations.BATCH) {
      measure(Arrays.copyOfRange(absent, from, Math.min(absentCount, from + Correlations.BATCH)));
    }
    for (int k = 0; k < count; k++) {
      columns[k] = Objects.requireNonNull(floors.get(features[k]));
    }
    return columns;
  }

  private void measure(int[] features) {
    Correlations correlations = design.correlations();
    float[][] columns = correlations.approximate(features);
    for (int k = 0; k < features.length; k++) {
      float[] column = columns[k];
      Neighbours nearest =
          shape == Shape.SQUARED
              ? Neighbours.NONE
              : rivals.computeIfAbsent(
                  features[k],
                  j ->
                      correlations.neighbours(
                          j, column, Kernel.RIVAL_CORRELATION, Kernel.RIVALS, new BitSet()));
      double largest =
          Math.max(1, nearest.features.length == 0 ? 0 : shape.of(nearest.correlations[0]));
      shape.lowerBounds(column, correlations.error());
      int attribute = design.schema().attributeOf(features[k]);
      int first = design.schema().firstFeature(attribute);
      Arrays.fill(column, first, first + design.schema().width(attribute), 0);
      floors.put(
          features[k],
          new FloorSum.Floor(column, Math.min(largest, FloorSum.LARGEST_FLOOR)),
          4L * column.length);
    }
  }
}
