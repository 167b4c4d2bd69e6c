package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.design.PairCache;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** Running sums from an explicit matrix over each vector's members. */
final class MatrixSums extends SimilaritySums {
  private final PairCache.Source entries;
  private final @Nullable FloorSums bounds;

  /** Indexed by vector, and by the members' ranks in it. */
  private final SquareMatrix[] similarity;

  private final double[][] sums;

  /** Takes the entries of R, and the source of bounds on them if there is one. */
  MatrixSums(WorkingSet set, PairCache.Source entries, @Nullable FloorSums bounds) {
    super(set);
    this.entries = entries;
    this.bounds = bounds;
    similarity = new SquareMatrix[set.vectors()];
    Arrays.setAll(similarity, c -> new SquareMatrix());
    sums = new double[set.vectors()][];
  }

  @Override
  void restart(int first) {
    for (int c = 0; c < sums.length; c++) {
      int[] members = set.members(c);
      if (similarity[c].size() < set.count(c)) {
        grow(similarity[c], members, set.count(c));
      }
      double[] masses = new double[set.count(c)];
      for (int r = 0; r < masses.length; r++) {
        masses[r] = mass[members[r]];
      }
      sums[c] = new double[masses.length];
      similarity[c].addRows(sums[c], 1, masses);
    }
  }

  private void grow(SquareMatrix matrix, int[] members, int count) {
    int[] features = new int[count];
    for (int r = 0; r < count; r++) {
      features[r] = set.feature[members[r]];
    }
    int known = matrix.size();
    matrix.resize(count);
    for (int r = known; r < count; r++) {
      entries.row(features[r], features, r, matrix.row(r));
    }
    matrix.mirrorFrom(known);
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
    int[] members = set.members(vector);
    int[] features = new int[sums[vector].length];
    double[] masses = new double[features.length];
    int count = 0;
    for (int t = 0; t < features.length; t++) {
      features[count] = set.feature[members[t]];
      masses[count] = mass[members[t]];
      count += masses[count] != 0 ? 1 : 0;
    }
    double[] row = new double[count];
    entries.row(feature, features, count, row);
    return Vectors.dot(row, masses);
  }

  @Override
  IntToDoubleFunction narrow(int vector, Shortlist shortlist, double lambda, double alpha) {
    if (bounds == null) {
      return feature -> 0;
    }
    int[] members = set.members(vector);
    double[] keys = new double[sums[vector].length];
    int active = 0;
    for (int t = 0; t < keys.length; t++) {
      keys[t] = -mass[members[t]];
      active += keys[t] != 0 ? 1 : 0;
    }
    int[] order = Ranking.ascending(keys, keys.length);
    int[] features = new int[active];
    double[] masses = new double[active];
    for (int k = 0; k < active; k++) {
      features[k] = set.feature[members[order[k]]];
      masses[k] = -keys[order[k]];
    }
    FloorSum sum = bounds.sum(alpha, vector, features, masses);

    sum.raise(shortlist, lambda * alpha);
    return sum::at;
  }
}
