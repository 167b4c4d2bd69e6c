package org.iilasso.internal.penalty;

import java.util.Arrays;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Candidates;
import org.iilasso.internal.state.WorkingSet;

/** Running sums from an explicit matrix over each vector's members. */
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

  /** Indexed by vector, and by the members' ranks in it. */
  private final SquareMatrix[] similarity;

  private final double[][] sums;

  MatrixField(WorkingSet set, Entries entries) {
    super(set);
    this.entries = entries;
    similarity = new SquareMatrix[set.vectors()];
    Arrays.setAll(similarity, c -> new SquareMatrix());
    sums = new double[set.vectors()][];
  }

  @Override
  void restart(int first) {
    for (int c = 0; c < sums.length; c++) {
      int[] members = set.members(c);
      int known = similarity[c].size();
      similarity[c].resize(set.count(c));
      for (int r = known; r < set.count(c); r++) {
        double[] row = similarity[c].row(r);
        for (int t = 0; t < r; t++) {
          row[t] = entries.entry(set.feature[members[r]], set.feature[members[t]]);
        }
        similarity[c].mirror(r);
      }
      sums[c] = new double[set.count(c)];
    }
  }

  @Override
  void add(int member, double change) {
    int c = set.vector[member];
    Vectors.add(sums[c], change, similarity[c].row(set.rank[member]), 0, sums[c].length);
  }

  @Override
  double at(int member) {
    return sums[set.vector[member]][set.rank[member]];
  }

  @Override
  double between(int member, int other) {
    return similarity[set.vector[member]].row(set.rank[member])[set.rank[other]];
  }

  @Override
  double outside(int feature, int vector) {
    double sum = 0;
    int[] members = set.members(vector);
    for (int t = 0; t < sums[vector].length; t++) {
      int v = members[t];
      if (mass[v] != 0) {
        sum += mass[v] * entries.entry(feature, set.feature[v]);
      }
    }
    return sum;
  }

  @Override
  void narrow(int vector, Candidates candidates, double lambda, double alpha) {
    int[] members = set.members(vector);
    double[] keys = new double[sums[vector].length];
    int active = 0;
    for (int t = 0; t < keys.length; t++) {
      keys[t] = -mass[members[t]];
      active += keys[t] != 0 ? 1 : 0;
    }
    int[] order = Ranking.ascending(keys, keys.length);
    int[] features = new int[active];
    double[] scales = new double[active];
    for (int k = 0; k < active; k++) {
      features[k] = set.feature[members[order[k]]];
      scales[k] = -lambda * alpha * keys[order[k]];
    }
    candidates.raiseFloors(entries.floors(features), scales);
  }
}
