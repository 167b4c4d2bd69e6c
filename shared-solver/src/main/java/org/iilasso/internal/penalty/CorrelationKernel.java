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
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Candidates;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * A similarity computed from correlations. Indicators of one nominal attribute are one variable,
 * and have R = 0.
 */
public final class CorrelationKernel implements Kernel, MatrixField.Entries {
  /** So few candidates are checked exactly. */
  private static final int FEW = 4;

  /** Looking up one entry of a column costs about as much as this many vectorised ones. */
  private static final int LOOKUP_COST = 12;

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
    pairs = new PairCache(design.features(), this::exact, design.budget().running() / 8);
    floors = new RecentColumns<>(4L * design.features());
    design.onPause(
        () -> {
          pairs.trim(design.budget().paused() / 8);
          floors.trim(design.budget().paused() / 2);
        });
  }

  double exact(int j, int k) {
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
  public void row(int feature, int[] others, int count, double[] out) {
    pairs.get(feature, others, count, out);
  }

  @Override
  public float @Nullable [] lowerBounds(int[] features, double[] masses, Candidates candidates) {
    if (candidates.size <= FEW) {
      return null;
    }
    // Leaving out the features whose columns do not fit still gives a lower bound.
    int count =
        (int) Math.min(features.length, design.budget().running() / 2 / (4L * design.features()));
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
    float[] scales = new float[count];
    for (int k = 0; k < count; k++) {
      columns[k] = Objects.requireNonNull(floors.get(features[k]));
      scales[k] = (float) masses[k];
    }
    return sums(columns, scales, candidates);
  }

  private float[] sums(float[][] columns, float[] scales, Candidates candidates) {
    float[] bounds = new float[candidates.size];
    int[] at = candidates.feature;
    if ((long) bounds.length * LOOKUP_COST < design.features()) {
      for (int k = 0; k < columns.length; k++) {
        float[] column = columns[k];
        float scale = scales[k];
        for (int t = 0; t < bounds.length; t++) {
          bounds[t] += scale * column[at[t]];
        }
      }
    } else {
      float[] all = new float[design.features()];
      Vectors.combine(all, scales, columns, 0, columns.length);
      for (int t = 0; t < bounds.length; t++) {
        bounds[t] = all[at[t]];
      }
    }
    return bounds;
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
      floors.put(features[k], column);
    }
    floors.trim(design.budget().running() / 2);
  }
}
