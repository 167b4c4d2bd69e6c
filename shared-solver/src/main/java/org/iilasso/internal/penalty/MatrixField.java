package org.iilasso.internal.penalty;

import java.util.Arrays;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Candidates;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** Running sums from an explicit matrix over the members. */
final class MatrixField extends Field {
  /** Gives entries of R. */
  interface Entries {
    /** Writes R for a feature and each of {@code count} others. */
    void row(int feature, int[] others, int count, double[] out);

    /**
     * Returns for each candidate a lower bound on its sum over the given features, or null if none
     * is cheap.
     */
    default float @Nullable [] lowerBounds(int[] features, double[] masses, Candidates candidates) {
      return null;
    }
  }

  private final Entries entries;
  private final SquareMatrix similarity = new SquareMatrix();
  private double[] sums = new double[0];
  private double[] scratch = new double[0];

  /** The vector whose features with mass are listed, or -1. */
  private int listed = -1;

  private int[] activeFeatures = new int[0];
  private double[] activeMasses = new double[0];

  MatrixField(WorkingSet set, Entries entries) {
    super(set);
    this.entries = entries;
  }

  @Override
  void restart(int first) {
    similarity.resize(set.size());
    scratch = Vectors.room(scratch, set.size());
    int[] earlier = new int[first < set.size() ? set.size() : 0];
    for (int v = first; v < set.size(); v++) {
      double[] row = similarity.row(v);
      Arrays.fill(row, 0, v + 1, 0);
      int[] members = set.members(set.vector[v]);
      int count = 0;
      for (; v >= set.vectors() && members[count] < v; count++) {
        earlier[count] = set.feature[members[count]];
      }
      if (count > 0) {
        entries.row(set.feature[v], earlier, count, scratch);
      }
      for (int t = 0; t < count; t++) {
        row[members[t]] = scratch[t];
      }
      similarity.mirror(v);
    }
    sums = new double[set.size()];
    listed = -1;
  }

  @Override
  void add(int member, double change) {
    Vectors.add(sums, change, similarity.row(member), 0, sums.length);
    listed = -1;
  }

  @Override
  double at(int member) {
    return sums[member];
  }

  @Override
  double between(int member, int other) {
    return similarity.row(member)[other];
  }

  private void list(int vector) {
    if (listed != vector) {
      int[] features = new int[set.count(vector)];
      double[] masses = new double[features.length];
      int count = 0;
      for (int t = 0; t < features.length; t++) {
        int v = set.members(vector)[t];
        features[count] = set.feature[v];
        masses[count] = mass[v];
        count += mass[v] != 0 ? 1 : 0;
      }
      activeFeatures = Arrays.copyOf(features, count);
      activeMasses = Arrays.copyOf(masses, count);
      listed = vector;
    }
  }

  @Override
  double outside(int feature, int vector) {
    list(vector);
    entries.row(feature, activeFeatures, activeFeatures.length, scratch);
    return Vectors.dot(activeMasses, scratch);
  }

  @Override
  void narrow(int vector, Candidates candidates, double alpha) {
    list(vector);
    float[] bounds = entries.lowerBounds(activeFeatures, activeMasses, candidates);
    // The bounds were summed in single precision.
    double scale = alpha * (1 - (activeFeatures.length + 8) * 0x1p-23);
    for (int t = 0; bounds != null && t < candidates.size; t++) {
      candidates.floor[t] *= 1 + scale * bounds[t];
    }
  }
}
