package org.iilasso.internal.math;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How scores order cases above controls. The shares are one minus the placement values of DeLong,
 * DeLong and Clarke-Pearson (Biometrics, 1988).
 */
public final class Placements {
  /** The weight of all cases. */
  public final double cases;

  public final double controls;

  /**
   * For each row, the share of the other group that is on the wrong side of it. Ties count half,
   * and it is 0 if there is no other group.
   */
  public final double[] misordered;

  /** The share of the cases at or above each distinct score, from the highest down. */
  public final double[] truePositives;

  public final double[] falsePositives;

  public Placements(double[] scores, IntPredicate isCase, double[] weights) {
    int[] order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> 0.0 - scores[i]))
            .mapToInt(i -> i)
            .toArray();
    int[] steps = new int[order.length];
    double[] caseSums = new double[order.length + 1];
    double[] controlSums = new double[order.length + 1];
    int step = 0;
    for (int t = 0; t < order.length; t++) {
      if (t == 0 || scores[order[t]] != scores[order[t - 1]]) {
        step++;
        caseSums[step] = caseSums[step - 1];
        controlSums[step] = controlSums[step - 1];
      }
      (isCase.test(order[t]) ? caseSums : controlSums)[step] += weights[order[t]];
      steps[order[t]] = step;
    }
    cases = caseSums[step];
    controls = controlSums[step];
    truePositives = shares(caseSums, step);
    falsePositives = shares(controlSums, step);
    misordered = new double[order.length];
    for (int i = 0; i < order.length && cases > 0 && controls > 0; i++) {
      misordered[i] =
          isCase.test(i)
              ? (falsePositives[steps[i] - 1] + falsePositives[steps[i]]) / 2
              : 1 - (truePositives[steps[i] - 1] + truePositives[steps[i]]) / 2;
    }
  }

  private static double[] shares(double[] sums, int last) {
    return IntStream.rangeClosed(0, last).mapToDouble(k -> sums[k] / sums[last]).toArray();
  }
}
