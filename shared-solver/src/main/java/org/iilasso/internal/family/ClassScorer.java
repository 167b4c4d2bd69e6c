package org.iilasso.internal.family;

import java.util.Arrays;
import org.iilasso.CvLoss;

/** Scores the probabilities that a fold's models give to held-out rows. */
public final class ClassScorer implements Scorer {
  /** Probabilities are kept this far from 0, so that one row cannot decide alone. */
  private static final double LEAST_PROBABILITY = 1e-5;

  private final ModelFamily family;
  private final int[] scored;

  /** Their targets are positions among the fold's classes. */
  private final Targets rows;

  ClassScorer(ModelFamily family, int[] classes, Targets all, int[] heldOut) {
    this.family = family;
    // A row of a class that the fold never saw is lost alike by every model, and would only inflate
    // the standard error.
    scored =
        Arrays.stream(heldOut).filter(i -> ClassFamily.position(classes, all.y[i]) >= 0).toArray();
    rows = all.on(scored).coded(label -> ClassFamily.position(classes, label));
  }

  @Override
  public int[] scored() {
    return scored;
  }

  @Override
  public double[] write(CvLoss kind, double[][] predictors, double[] losses) {
    double[][] probabilities = new double[scored.length][];
    double[] values = new double[predictors.length];
    for (int i = 0; i < probabilities.length; i++) {
      for (int c = 0; c < values.length; c++) {
        values[c] = predictors[c][i];
      }
      probabilities[i] = family.means(values);
    }
    if (kind == CvLoss.AUC) {
      return AucLosses.write(probabilities, rows.y, rows.weights, losses);
    }
    for (int i = 0; i < losses.length; i++) {
      losses[i] = classLoss(kind, (int) rows.y[i], probabilities[i]);
    }
    return rows.weights;
  }

  /** Returns the loss of a row whose own class got some probability. */
  public static double logLoss(double probability) {
    return -Math.log(Math.max(probability, LEAST_PROBABILITY));
  }

  private static double classLoss(CvLoss kind, int label, double[] probabilities) {
    double own = probabilities[label];
    if (kind != CvLoss.ERROR) {
      return kind == CvLoss.MAE ? 1 - own : 2 * logLoss(own);
    }
    // A tie counts as a random guess, so that the order of labels does not matter.
    int tied = 0;
    for (double other : probabilities) {
      if (other > own + 1e-9) {
        return 1;
      }
      tied += other > own - 1e-9 ? 1 : 0;
    }
    return 1 - 1.0 / tied;
  }
}
