package org.iilasso.internal.penalty;

import java.util.Arrays;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * IILasso's penalty, {@code lambda * (sum m_j + alpha / 2 * sum R_jk m_j m_k)}, in the masses
 * {@code m_j = f_j |b_j|}.
 */
public final class SimilarityPenalty extends LassoPenalty {
  private final Kernel kernel;
  private final SimilaritySums sums;
  private double @Nullable [] held;

  private SimilarityPenalty(WorkingSet set, Constraints constraints, Kernel kernel) {
    super(set, constraints);
    this.kernel = kernel;
    sums = kernel.sums(set);
  }

  public static LassoPenalty.Factory factory(Kernel kernel, Constraints constraints) {
    return set -> new SimilarityPenalty(set, constraints, kernel);
  }

  @Override
  public void refresh() {
    double[] masses = new double[set.size()];
    for (int v = set.vectors(); v < masses.length; v++) {
      masses[v] = factor(v) * Math.abs(set.coefficient[v]);
    }
    sums.reset(masses);
    held = null;
  }

  @Override
  public void hold() {
    double[] thresholds = new double[set.size()];
    Arrays.setAll(thresholds, this::threshold);
    held = thresholds;
  }

  @Override
  public void moved(int member, double from, double to) {
    if (held == null && member >= set.vectors()) {
      sums.set(member, factor(member) * Math.abs(to));
    }
  }

  @Override
  public double value() {
    double sum = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      double size = Math.abs(set.coefficient[v]);
      if (size != 0) {
        sum += size * (lambda * factor(v) + threshold(v) + ridge(v) * size);
      }
    }
    return sum / 2;
  }

  @Override
  public double threshold(int member) {
    if (held != null) {
      return held[member];
    }
    return member < set.vectors()
        ? 0
        : lambda * factor(member) * (1 + strength * Math.max(0, sums.at(member)));
  }

  @Override
  public double ridge(int member) {
    return member < set.vectors()
        ? 0
        : curvatureScale() * factor(member) * factor(member) * kernel.diagonal(set.feature[member]);
  }

  private double signedFactor(int member) {
    return Math.copySign(factor(member), set.coefficient[member]);
  }

  @Override
  public void addCurvature(int member, int[] others, int count, double[] out) {
    double scale = curvatureScale() * signedFactor(member);
    for (int t = 0; t < count && scale != 0; t++) {
      int u = others[t];
      if (u == member) {
        out[t] += ridge(member);
      } else if (u >= set.vectors() && set.vector[u] == set.vector[member]) {
        out[t] += scale * signedFactor(u) * sums.between(member, u);
      }
    }
  }

  @Override
  public double curvatureScale() {
    return lambda * strength;
  }

  @Override
  public int piece(int member) {
    return signedFactor(member) < 0 ? -1 : 1;
  }

  @Override
  public void narrow(int vector, Shortlist shortlist) {
    sums.narrow(vector, shortlist, lambda, strength);
  }

  @Override
  public double entryThreshold(int feature, int vector) {
    return lambda * constraints.factor(feature) * (1 + strength * sums.outside(feature, vector));
  }

  @Override
  public double entryFloor(int feature, int vector) {
    return lambda
        * constraints.factor(feature)
        * (1 + strength * sums.outsideFloor(feature, vector));
  }

  @Override
  public Neighbours rivals(int member) {
    return kernel.rivals(set.feature[member]);
  }

  @Override
  public double rivalry(int member, Neighbours rivals, int rival) {
    int j = rivals.features[rival];
    return curvatureScale()
        * factor(member)
        * constraints.factor(j)
        * kernel.between(j, set.feature[member], rivals.correlations[rival]);
  }
}
