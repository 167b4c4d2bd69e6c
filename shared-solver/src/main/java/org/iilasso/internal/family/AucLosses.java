package org.iilasso.internal.family;

import java.util.Arrays;
import org.iilasso.internal.math.Placements;

/**
 * One minus the AUC as a mean of per-row losses: each row's is the share of other classes' rows
 * that outrank it for its own class.
 */
final class AucLosses {
  private AucLosses() {}

  /**
   * Writes each row's loss, and returns the weights with 0 for rows that have no other class to
   * compare with.
   */
  static double[] write(
      double[][] probabilities, double[] labels, double[] weights, double[] losses) {
    double[] counted = weights.clone();
    for (int c : ClassFamily.present(labels)) {
      Placements places =
          new Placements(
              Arrays.stream(probabilities).mapToDouble(row -> row[c]).toArray(),
              i -> labels[i] == c,
              weights);
      for (int i = 0; i < labels.length; i++) {
        if (labels[i] == c) {
          losses[i] = places.misordered[i];
          counted[i] = places.controls > 0 ? weights[i] : 0;
        }
      }
    }
    return counted;
  }
}
