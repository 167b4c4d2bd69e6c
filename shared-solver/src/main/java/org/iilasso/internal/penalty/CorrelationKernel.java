package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.design.PairCache;
import org.iilasso.internal.design.RecentColumns;
import org.iilasso.internal.state.WorkingSet;

/**
 * A similarity computed from correlations. Indicators of one nominal attribute are one variable,
 * and have R = 0.
 */
public final class CorrelationKernel implements Kernel, MatrixField.Entries {

  /** Sparse data with more members than this gets no matrix over them. */
  private static final int MATRIX_MEMBERS = 1500;

  private final Design design;
  private final Shape shape;
  private final PairCache pairs;
  private final Map<Integer, Neighbours> rivals = new HashMap<>();

  /** For features that were active lately, a lower bound on their column of R. */
  private final RecentColumns<float[]> floors;

  public CorrelationKernel(Design design, Shape shape) {
    this.design = design;
    this.shape = shape;
    pairs = new PairCache(design.features(), this::exact, design.budget().paused() / 8);
    floors = new RecentColumns<>(design.features());
    design.onPause(() -> floors.trim(design.budget().paused() / 2));
  }

  private double exact(int j, int k) {
    return between(j, k, design.correlations().between(j, k));
  }

  @Override
  public double diagonal(int feature) {
    return shape == Shape.RATIO ? 0 : 1;
  }

  @Override
  public double between(int j, int k, double correlation) {
    return design.schema().attributeOf(j) == design.schema().attributeOf(k)
        ? 0
        : shape.of(correlation);
  }

  @Override
  public Field field(WorkingSet set) {
    boolean byOverlap =
        design.isVerySparse() || (!design.table().matrix.isDense() && set.size() > MATRIX_MEMBERS);
    return byOverlap ? new OverlapField(set, design, shape) : new MatrixField(set, this);
  }

  @Override
  public Neighbours rivals(int feature) {
    if (shape == Shape.SQUARED) {
      return Neighbours.NONE;
    }
    if (!rivals.containsKey(feature) && !design.isVerySparse()) {
      profile(new int[] {feature});
    }
    return rivals.computeIfAbsent(
        feature, k -> design.correlations().neighbours(k, RIVAL_CORRELATION, RIVALS));
  }

  @Override
  public double entry(int j, int k) {
    return pairs.get(j, k);
  }

  @Override
  public float[][] floors(int[] features) {
    // Leaving out the features whose columns do not fit still gives a lower bound.
    int count =
        (int) Math.min(features.length, design.budget().running() / 3 / (4L * design.features()));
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
    float[][] columns = new float[count][];
    for (int k = 0; k < count; k++) {
      columns[k] = Objects.requireNonNull(floors.get(features[k]));
    }
    return columns;
  }

  /** Finds the rivals and the floors of some features, in one pass over the data. */
  private void profile(int[] features) {
    Correlations correlations = design.correlations();
    float[][] columns = correlations.approximate(features);
    for (int k = 0; k < features.length; k++) {
      float[] column = columns[k];
      if (shape != Shape.SQUARED) {
        rivals.computeIfAbsent(
            features[k],
            j -> correlations.neighbours(j, column, RIVAL_CORRELATION, RIVALS, new BitSet()));
      }
      shape.lowerBounds(column, correlations.error());
      int attribute = design.schema().attributeOf(features[k]);
      int first = design.schema().firstFeature(attribute);
      Arrays.fill(column, first, first + design.schema().width(attribute), 0);
      floors.put(features[k], column, 4L * column.length);
    }
    floors.trim(design.budget().running() / 2);
  }
}
