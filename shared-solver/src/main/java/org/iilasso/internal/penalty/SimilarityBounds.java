package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.design.RecentColumns;

/**
 * What one pass over the data tells about a feature that has become active: its rivals, and a lower
 * bound on its column of R, which is called its floor.
 */
final class SimilarityBounds {
  private final Design design;
  private final Shape shape;
  private final Map<Integer, Neighbours> rivals = new HashMap<>();
  private final RecentColumns<FloorSum.Floor> floors;

  /** For each alpha, the sum of each vector. */
  private final Map<Double, Map<Integer, FloorSum>> sums = new HashMap<>();

  private int[] scratch = new int[0];

  SimilarityBounds(Design design, Shape shape) {
    this.design = design;
    this.shape = shape;
    floors = new RecentColumns<>(design.features());
    design.onPause(this::pause);
  }

  private void pause() {
    if (floors.trim(design.budget().paused() / 2) || !sumsFit(design.budget().paused() / 4)) {
      forgetSums();
    }
  }

  private boolean sumsFit(long bytes) {
    return 4L * design.features() * (1 + sums.values().stream().mapToInt(Map::size).sum()) <= bytes;
  }

  /** A sum holds on to its floors, even those that the cache has let go. */
  private void forgetSums() {
    sums.values().forEach(byVector -> byVector.values().forEach(FloorSum::clear));
    sums.clear();
    scratch = new int[0];
  }

  Neighbours rivals(int feature) {
    Neighbours known = rivals.get(feature);
    if (known != null) {
      return known;
    }
    if (!design.isVerySparse() && floors.get(feature) == null) {
      profile(new int[] {feature});
    }
    return rivals.computeIfAbsent(
        feature, k -> design.correlations().neighbours(k, Kernel.RIVAL_CORRELATION, Kernel.RIVALS));
  }

  /** Returns the sum of the floors of a vector's active features, which come by falling mass. */
  FloorSum sum(double alpha, int vector, int[] features, double[] masses) {
    FloorSum.Floor[] columns = floors(features);
    boolean isNew = !sums.getOrDefault(alpha, Map.of()).containsKey(vector);
    if (isNew && !sumsFit(design.budget().running() / 8)) {
      forgetSums();
    }
    FloorSum sum =
        sums.computeIfAbsent(alpha, a -> new HashMap<>())
            .computeIfAbsent(vector, c -> new FloorSum());
    scratch = scratch.length > 0 ? scratch : new int[design.features()];
    sum.update(features, masses, columns, scratch);
    return sum;
  }

  /** Leaving out the last features, if their floors do not fit, still gives a lower bound. */
  private FloorSum.Floor[] floors(int[] features) {
    int count =
        (int) Math.min(features.length, design.budget().running() / 3 / (4L * design.features()));
    FloorSum.Floor[] columns = new FloorSum.Floor[count];
    int[] absent = new int[count];
    int absentCount = 0;
    for (int k = 0; k < count; k++) {
      if (floors.get(features[k]) == null) {
        absent[absentCount++] = features[k];
      }
    }
    for (int from = 0; from < absentCount; from += Correlations.BATCH) {
      profile(Arrays.copyOfRange(absent, from, Math.min(absentCount, from + Correlations.BATCH)));
    }
    for (int k = 0; k < count; k++) {
      columns[k] = Objects.requireNonNull(floors.get(features[k]));
    }
    return columns;
  }

  private void profile(int[] features) {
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
    if (floors.trim(design.budget().running() / 2)) {
      forgetSums();
    }
  }
}
