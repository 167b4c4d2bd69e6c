package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Split;

/**
 * Scores a fold by what its held-out rows add to the deviance of its training rows (Verweij and van
 * Houwelingen, Statistics in Medicine, 1993), which is stable however few they are.
 *
 * <p>That sum is shared out among the held-out rows exactly. Most of a row's part is the size of
 * its risk set, which no model changes, so each row's part without features is replaced by the
 * fold's mean of those. The standard error is then that of the gain over the empty model.
 */
final class PartialLikelihoodScorer implements Scorer {
  private final int[] heldOut;
  private final int[] predicted;

  /** The position of each held-out row among the predicted ones. */
  private final int[] positions;

  private final Targets rows;
  private final RiskSets sets;

  /** 1 for a held-out row. */
  private final double[] isHeldOut;

  private final double[] heldOutDeaths;
  private final double[] weights;
  private final double[] adjustment;

  PartialLikelihoodScorer(Targets all, Split split) {
    heldOut = split.heldOut;
    predicted =
        heldOut.length == 0
            ? heldOut
            : IntStream.concat(Arrays.stream(split.training), Arrays.stream(heldOut))
                .sorted()
                .toArray();
    positions = Arrays.stream(heldOut).map(i -> Arrays.binarySearch(predicted, i)).toArray();
    rows = all.on(predicted);
    sets = new RiskSets(rows);
    weights = all.on(heldOut).weights;
    isHeldOut = new double[predicted.length];
    heldOutDeaths = new double[sets.times.length];
    for (int i : positions) {
      isHeldOut[i] = 1;
      if (rows.dies(i)) {
        heldOutDeaths[sets.timeOf(i)] += rows.weights[i];
      }
    }
    double[] empty = parts(rows.offsets.length > 0 ? rows.offsets : new double[predicted.length]);
    double mean = (Vectors.dot(empty, weights) - saturated()) / Vectors.sum(weights);
    adjustment = Arrays.stream(empty).map(part -> mean - part).toArray();
  }

  /** Returns what the held-out rows add to the loss of a perfect fit. */
  private double saturated() {
    double sum = 0;
    for (int k = 0; k < heldOutDeaths.length; k++) {
      double training = sets.deaths[k] - heldOutDeaths[k];
      sum +=
          sets.deaths[k] * Math.log(sets.deaths[k])
              - (training > 0 ? training * Math.log(training) : 0);
    }
    return sum;
  }

  /**
   * A held-out row answers for its own event, and by its risk for the growth of the training
   * events' risk sets.
   */
  private double[] parts(double[] predictor) {
    double[] shifted = PartialLikelihood.shifted(predictor);
    double[] risks = PartialLikelihood.risks(shifted, rows.weights);
    double[] some = new double[risks.length];
    Vectors.multiply(some, risks, isHeldOut);
    double[] added = sets.atRisk(some);
    Arrays.setAll(some, i -> risks[i] * (1 - isHeldOut[i]));
    double[] training = sets.atRisk(some);
    double[] growth = new double[added.length];
    Arrays.setAll(
        growth,
        k ->
            added[k] > 0 && training[k] > 0
                ? (sets.deaths[k] - heldOutDeaths[k])
                    * Math.log1p(added[k] / training[k])
                    / added[k]
                : 0);
    sets.accumulate(growth, some);
    double[] parts = new double[positions.length];
    for (int t = 0; t < parts.length; t++) {
      int i = positions[t];
      int k = rows.dies(i) ? sets.timeOf(i) : -1;
      parts[t] =
          risks[i] * some[i] / rows.weights[i]
              + (k < 0 ? 0 : Math.log(training[k] + added[k]) - shifted[i]);
    }
    return parts;
  }

  @Override
  public int[] scored() {
    return heldOut;
  }

  @Override
  public int[] predicted() {
    return predicted;
  }

  @Override
  public double[] write(CvLoss kind, double[][] predictors, double[] losses) {
    double[] parts = parts(predictors[0]);
    Arrays.setAll(losses, t -> 2 * (parts[t] + adjustment[t]));
    return weights;
  }
}
