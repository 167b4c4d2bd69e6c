package org.iilasso.internal.family;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One minus the AUC as a mean of per-row losses: each row's is the share of other classes' rows
 * that outrank it for its own class. These are the placement values of DeLong, DeLong and
 * Clarke-Pearson (Biometrics, 1988).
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
      int[] order =
          IntStream.range(0, labels.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -probabilities[i][c]))
              .mapToInt(i -> i)
              .toArray();
      double others =
          IntStream.range(0, labels.length).mapToDouble(i -> labels[i] == c ? 0 : weights[i]).sum();
      double above = 0;
      for (int from = 0, to = 0; from < order.length; from = to) {
        double tied = 0;
        for (;
            to < order.length && probabilities[order[to]][c] == probabilities[order[from]][c];
            to++) {
          tied += labels[order[to]] == c ? 0 : weights[order[to]];
        }
        for (int t = from; t < to; t++) {
          if (labels[order[t]] == c) {
            losses[order[t]] = others > 0 ? (above + tied / 2) / others : 0;
            counted[order[t]] = others > 0 ? weights[order[t]] : 0;
          }
        }
        above += tied;
      }
    }
    return counted;
  }
}
