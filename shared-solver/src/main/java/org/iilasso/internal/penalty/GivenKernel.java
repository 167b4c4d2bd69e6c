package org.iilasso.internal.penalty;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.iilasso.SimilarityMatrix;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.state.WorkingSet;

/** The user's own matrix. A feature that it does not name is similar to none. */
public final class GivenKernel implements Kernel {
  private final Design design;
  private final SimilarityMatrix matrix;
  private final int[] position;
  private final Map<Integer, Neighbours> rivals = new HashMap<>();

  /** Takes each feature's position in the matrix, or -1. */
  public GivenKernel(Design design, SimilarityMatrix matrix, int[] position) {
    this.design = design;
    this.matrix = matrix;
    this.position = position;
  }

  private double entry(int j, int k) {
    return position[j] < 0 || position[k] < 0 ? 0 : matrix.value(position[j], position[k]);
  }

  @Override
  public double diagonal(int feature) {
    return entry(feature, feature);
  }

  @Override
  public double between(int j, int k, double correlation) {
    return entry(j, k);
  }

  @Override
  public boolean isConvex() {
    return false;
  }

  @Override
  public Function<WorkingSet, SimilaritySums> sums() {
    return set -> new MatrixSums(set, this::row, null);
  }

  private void row(int feature, int[] others, int count, double[] out) {
    for (int t = 0; t < count; t++) {
      out[t] = entry(feature, others[t]);
    }
  }

  @Override
  public Neighbours rivals(int feature) {
    return rivals.computeIfAbsent(
        feature, k -> design.correlations().neighbours(k, RIVAL_CORRELATION, RIVALS));
  }
}
