package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.RecentColumns;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * The Uncorrelated Lasso: {@code lambda * (|b| + gamma / 2 * b'Rb)}, where R holds squared
 * correlations and b keeps its signs. A feature can then enter with a gradient below lambda, so
 * each check needs whole columns of R.
 */
public final class SignedPenalty extends LassoPenalty {
  private final IntFunction<double[]> columns;
  private final int features;

  /** For each vector and member, the column of R at the members. */
  private final SquareMatrix coupling = new SquareMatrix();

  private double[] sums = new double[0];

  /** R b over all features, for the vector last narrowed. */
  private double[] outside = new double[0];

  private SignedPenalty(
      WorkingSet set, Constraints constraints, int features, IntFunction<double[]> columns) {
    super(set, constraints);
    this.features = features;
    this.columns = columns;
  }

  public static LassoPenalty.Factory factory(Design design, Constraints constraints) {
    RecentColumns<double[]> cache = new RecentColumns<>(design.features());
    IntFunction<double[]> columns =
        k -> {
          double[] column = cache.get(k);
          if (column == null) {
            column = Arrays.stream(design.correlations().exact(k)).map(r -> r * r).toArray();
            cache.put(k, column, 8L * column.length);
            cache.trim(design.budget().running() / 2);
          }
          return column;
        };
    design.onPause(() -> cache.trim(design.budget().paused() / 2));
    return set -> new SignedPenalty(set, constraints, design.features(), columns);
  }

  @Override
  public void refresh() {
    int first = coupling.size();
    coupling.resize(set.size());
    for (int v = first; v < set.size(); v++) {
      double[] row = coupling.row(v);
      Arrays.fill(row, 0);
      if (v >= set.vectors()) {
        double[] column = columns.apply(set.feature[v]);
        for (int u = set.vectors(); u < v; u++) {
          row[u] =
              set.vector[u] == set.vector[v] ? factor(v) * factor(u) * column[set.feature[u]] : 0;
        }
      }
    }
    coupling.mirrorFrom(first);
    sums = new double[set.size()];
    for (int v = set.vectors(); v < set.size(); v++) {
      moved(v, 0, set.coefficient[v]);
    }
  }

  @Override
  public void moved(int member, double from, double to) {
    Vectors.add(sums, to - from, coupling.row(member), 0, sums.length);
  }

  @Override
  public double value() {
    double sum = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      sum += set.coefficient[v] * (tilt(v) + ridge(v) * set.coefficient[v]);
    }
    return super.value() + sum / 2;
  }

  @Override
  public double tilt(int member) {
    return curvatureScale() * sums[member];
  }

  @Override
  public double ridge(int member) {
    return curvatureScale() * factor(member) * factor(member);
  }

  @Override
  public void addCurvature(int member, int[] others, int count, double[] out) {
    for (int t = 0; t < count; t++) {
      out[t] +=
          others[t] == member ? ridge(member) : curvatureScale() * coupling.row(member)[others[t]];
    }
  }

  @Override
  public double curvatureScale() {
    return lambda * strength;
  }

  @Override
  public double entryShare() {
    return 0;
  }

  @Override
  public double entryFloor(int feature, int vector) {
    return entryThreshold(feature, vector) - Math.abs(entryTilt(feature, vector));
  }

  @Override
  public void narrow(int vector, Shortlist shortlist) {
    outside = new double[features];
    for (int t = 0; t < set.count(vector); t++) {
      int v = set.members(vector)[t];
      if (set.coefficient[v] != 0) {
        Vectors.add(
            outside, factor(v) * set.coefficient[v], columns.apply(set.feature[v]), 0, features);
      }
    }
    shortlist.list();
    for (int t = 0; t < shortlist.size; t++) {
      shortlist.floor[t] = entryFloor(shortlist.feature[t], vector);
    }
  }

  @Override
  public double entryTilt(int feature, int vector) {
    return curvatureScale() * constraints.factor(feature) * outside[feature];
  }
}
