package org.iilasso.internal.penalty;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * IILasso's penalty, {@code lambda * (sum m_j + alpha / 2 * sum R_jk m_j m_k)}, in the masses
 * {@code m_j = f_j |b_j|}.
 */
public final class SimilarityPenalty extends Regulariser implements PenaltyCurvature {
  private final Kernel kernel;
  private final SimilaritySums sums;

  private SimilarityPenalty(
      WorkingSet set, Constraints constraints, Kernel kernel, SimilaritySums sums) {
    super(set, constraints);
    this.kernel = kernel;
    this.sums = sums;
  }

  public static Regulariser.Factory factory(Kernel kernel, Constraints constraints) {
    Function<WorkingSet, SimilaritySums> sums = kernel.sums();
    return set -> new SimilarityPenalty(set, constraints, kernel, sums.apply(set));
  }

  @Override
  public void refresh() {
    double[] masses = new double[set.size()];
    for (int v = set.vectors(); v < masses.length; v++) {
      masses[v] = factor(v) * Math.abs(set.coefficient[v]);
    }
    sums.reset(masses);
  }

  @Override
  public void moved(int member, double from, double to) {
    if (member >= set.vectors()) {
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

    return member < set.vectors()
        ? 0
        : lambda * factor(member) * (1 + strength * Math.max(0, sums.at(member)));
  }

  @Override
  public double ridge(int member) {
    return member < set.vectors()
        ? 0
        : scale() * factor(member) * factor(member) * kernel.diagonal(set.feature[member]);
  }

  private double signedFactor(int member) {
    return Math.copySign(factor(member), set.coefficient[member]);
  }

  @Override
  public PenaltyCurvature curvature() {
    return this;
  }

  @Override
  public void add(int member, int[] others, int count, double[] out) {
    double scale = scale() * signedFactor(member);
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
  public double scale() {
    return lambda * strength;
  }

  @Override
  public int piece(int member) {
    return signedFactor(member) < 0 ? -1 : 1;
  }

  @Override
  public EntryCosts entryCosts(int vector, Shortlist shortlist) {
    IntToDoubleFunction leastSum = sums.narrow(vector, shortlist, lambda, strength);
    return new EntryCosts() {
      @Override
      public double threshold(int feature) {
        return lambda
            * constraints.factor(feature)
            * (1 + strength * sums.outside(feature, vector));
      }

      @Override
      public double floor(int feature) {
        return lambda
            * constraints.factor(feature)
            * (1 + strength * leastSum.applyAsDouble(feature));
      }

      @Override
      public Neighbours rivals(int member) {
        return kernel.rivals(set.feature[member]);
      }

      @Override
      public double rivalry(int member, int feature, double correlation) {
        return scale()
            * factor(member)
            * constraints.factor(feature)
            * kernel.between(feature, set.feature[member], correlation);
      }
    };
  }
}
