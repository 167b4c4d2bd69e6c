package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.iilasso.internal.design.Caches;
import org.iilasso.internal.design.ColumnCache;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * The Uncorrelated Lasso: {@code lambda * (|b| + gamma / 2 * b'Rb)}, where R holds squared
 * correlations and b keeps its signs. A feature can then enter with a gradient below lambda, so
 * each check needs whole columns of R.
 */
public final class SignedPenalty extends Regulariser implements PenaltyCurvature {
  private final IntFunction<double[]> columns;
  private final int features;

  /** For each vector and member, the column of R at the members. */
  private final SquareMatrix coupling = new SquareMatrix();

  private double[] sums = new double[0];

  private SignedPenalty(
      WorkingSet set, Constraints constraints, int features, IntFunction<double[]> columns) {
    super(set, constraints);
    this.features = features;
    this.columns = columns;
  }

  /** Returns the penalty on a design, with a cache of the columns of R. */
  public static Regulariser.Factory factory(Design design, Constraints constraints) {
    ColumnCache<double[]> cache = design.caches().create(Caches.Kind.SIMILARITY_COLUMNS);
    IntFunction<double[]> columns =
        k -> {
          double[] column = cache.get(k);
          if (column == null) {
            column = Arrays.stream(design.correlations().exact(k)).map(r -> r * r).toArray();
            cache.put(k, column, 8L * column.length);
          }
          return column;
        };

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
    return lassoValue() + sum / 2;
  }

  @Override
  public double tilt(int member) {
    return scale() * sums[member];
  }

  @Override
  public double ridge(int member) {
    return scale() * factor(member) * factor(member);
  }

  @Override
  public PenaltyCurvature curvature() {
    return this;
  }

  @Override
  public void add(int member, int[] others, int count, double[] out) {
    for (int t = 0; t < count; t++) {
      out[t] += others[t] == member ? ridge(member) : scale() * coupling.row(member)[others[t]];
    }
  }

  @Override
  public double scale() {
    return lambda * strength;
  }

  @Override
  public double entryShare() {
    return 0;
  }

  @Override
  public EntryCosts entryCosts(int vector, Shortlist shortlist) {
    double[] outside = new double[features];
    for (int t = 0; t < set.count(vector); t++) {
      int v = set.members(vector)[t];
      if (set.coefficient[v] != 0) {
        Vectors.add(
            outside, factor(v) * set.coefficient[v], columns.apply(set.feature[v]), 0, features);
      }
    }
    EntryCosts costs =
        new EntryCosts() {
          @Override
          public double threshold(int feature) {
            return lambda * constraints.factor(feature);
          }

          @Override
          public double floor(int feature) {
            return threshold(feature) - Math.abs(tilt(feature));
          }

          @Override
          public double tilt(int feature) {
            return scale() * constraints.factor(feature) * outside[feature];
          }
        };
    shortlist.list();
    for (int t = 0; t < shortlist.size; t++) {
      shortlist.floor[t] = costs.floor(shortlist.feature[t]);
    }
    return costs;
  }
}
