package org.iilasso.internal.family;

import java.util.Arrays;
import org.iilasso.internal.math.Exponential;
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

  /** Each row's weight if it ends in the event, and else 0. */
  private final double[] deaths;

  PartialLikelihood(Targets rows) {
    this.rows = rows;
    sets = new RiskSets(rows);
    deaths = new double[rows.y.length];
    Vectors.multiply(deaths, rows.weights, rows.events);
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
    double largest = largest(predictor);
    return Arrays.stream(predictor).map(value -> value - largest).toArray();
  }

  private static double largest(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = value > largest ? value : largest;
    }
    return largest;
  }

  private static double risk(double shifted) {
    return Exponential.of(shifted < LEAST_LOG_RISK ? LEAST_LOG_RISK : shifted);
  }

  /** Returns each row's weight times its relative risk. */
  static double[] risks(double[] shifted, double[] weights) {
    double[] risks = new double[shifted.length];
    for (int i = 0; i < risks.length; i++) {
      risks[i] = weights[i] * risk(shifted[i]);
    }
    return risks;
  }

  @Override
  public double evaluate(RowState state) {
    double[] predictor = state.predictor[0];
    double[] residual = state.residual[0];
    double[] curvature = state.curvature[0];
    double largest = largest(predictor);
    double loss = 0;
    // The residuals' array holds the risks until their sums are known.
    for (int i = 0; i < predictor.length; i++) {
      residual[i] = rows.weights[i] * risk(predictor[i] - largest);
      loss -= deaths[i] * (predictor[i] - largest);
    }
    double[] hazards = sets.hazards(sets.atRisk(residual));
    sets.accumulate(hazards, curvature);
    for (int i = 0; i < predictor.length; i++) {
      curvature[i] *= residual[i];
      residual[i] = deaths[i] - curvature[i];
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
