package org.iilasso.internal.family;

import org.iilasso.internal.math.Vectors;

/**
 * The negative log partial likelihood of Cox (JRSS B, 1972), with the ties of Breslow (Biometrics,
 * 1974).
 */
final class PartialLikelihood implements Loss {
  /**
   * A row's log risk counts as no further than this below the largest, so that no sum of risks is
   * 0.
   */
  private static final double LEAST_LOG_RISK = -600;

  private final Targets rows;
  private final RiskSets sets;

  PartialLikelihood(Targets rows) {
    this.rows = rows;
    sets = new RiskSets(rows);
  }

  @Override
  public double[] nullIntercepts() {
    return new double[1];
  }

  @Override
  public double[] offsets() {
    return rows.offsets;
  }

  /** Returns predictors less the largest, which changes no ratio of risks. */
  static double[] shifted(double[] predictor) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : predictor) {
      largest = value > largest ? value : largest;
    }
    double[] shifted = new double[predictor.length];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = predictor[i] - largest;
    }
    return shifted;
  }

  /** Returns each row's weight times its relative risk. */
  static double[] risks(double[] shifted, double[] weights) {
    double[] risks = new double[shifted.length];
    for (int i = 0; i < risks.length; i++) {
      risks[i] = weights[i] * Math.exp(shifted[i] < LEAST_LOG_RISK ? LEAST_LOG_RISK : shifted[i]);
    }
    return risks;
  }

  @Override
  public double evaluate(RowState state) {
    double[] shifted = shifted(state.predictor[0]);
    double[] risks = risks(shifted, rows.weights);
    double[] hazards = sets.hazards(sets.atRisk(risks));
    double[] curvature = state.curvature[0];
    sets.accumulate(hazards, curvature);
    double loss = 0;
    for (int i = 0; i < risks.length; i++) {
      double death = rows.weights[i] * rows.events[i];
      curvature[i] *= risks[i];
      state.residual[0][i] = death - curvature[i];
      loss -= death * shifted[i];
    }
    for (int k = 0; k < hazards.length; k++) {
      loss -= sets.deaths[k] * Math.log(hazards[k]);
    }
    return loss;
  }

  /**
   * Each event time takes off the outer product of the risk shares of its rows. The loss is flat in
   * the intercept, so the outer product of the weights is added to hold that still.
   */
  @Override
  public RowCoupling coupling(RowState state) {
    double[] risks = risks(shifted(state.predictor[0]), rows.weights);
    double[] sums = sets.atRisk(risks);
    double[] hazards = sets.hazards(sums);
    return (x, out) -> {
      double[] work = new double[x.length];
      Vectors.multiply(work, risks, x);
      double[] byTime = sets.atRisk(work);
      for (int k = 0; k < byTime.length; k++) {
        byTime[k] = byTime[k] / sums[k] * hazards[k];
      }
      sets.accumulate(byTime, work);
      double mean = Vectors.dot(rows.weights, x);
      for (int i = 0; i < x.length; i++) {
        out[i] += rows.weights[i] * mean - risks[i] * work[i];
      }
    };
  }
}
