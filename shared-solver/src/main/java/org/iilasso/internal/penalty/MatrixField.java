package org.iilasso.internal.penalty;

import java.util.Arrays;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Candidates;
import org.iilasso.internal.state.WorkingSet;

/** Running sums from an explicit matrix over the members. */
final class MatrixField extends Field {
  /** Gives entries of R. */
  interface Entries {
    double entry(int j, int k);

    /**
     * Returns lower bounds on the columns of R for the first of the given features: as many as are
     * at hand.
     */
    default float[][] floors(int[] features) {
      return new float[0][];
    }
  }

  private final Entries entries;
  private final SquareMatrix similarity = new SquareMatrix();
  private double[] sums = new double[0];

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
    for (int v = first; v < set.size(); v++) {
      double[] row = similarity.row(v);
      Arrays.fill(row, 0, v + 1, 0);
      int[] members = set.members(set.vector[v]);
      for (int t = 0; v >= set.vectors() && members[t] < v; t++) {
        row[members[t]] = entries.entry(set.feature[v], set.feature[members[t]]);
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
    double sum = 0;
    for (int k = 0; k < activeFeatures.length; k++) {
      sum += activeMasses[k] * entries.entry(feature, activeFeatures[k]);
    }
    return sum;
  }

  @Override
  void narrow(int vector, Candidates candidates, double lambda, double alpha) {
    list(vector);
    int[] features = new int[activeFeatures.length];
    double[] scales = new double[features.length];
    int next = features.length;
    for (int k : Ranking.ascending(activeMasses, features.length, Integer::compare)) {
      features[--next] = activeFeatures[k];
      scales[next] = lambda * alpha * activeMasses[k];
    }
    candidates.raiseFloors(entries.floors(features), scales);
  }
}
