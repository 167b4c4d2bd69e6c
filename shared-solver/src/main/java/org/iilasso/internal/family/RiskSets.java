package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The distinct event times of some rows, and who is at risk at each. After one sort, every sum over
 * them is linear in the rows.
 */
final class RiskSets {
  /** Ascending. */
  final double[] times;

  /** The weight of the events at each time. */
  final double[] deaths;

  /** For each row, the number of event times at which it is at risk. */
  private final int[] spans;

  RiskSets(Targets rows) {
    double[] sorted =
        IntStream.range(0, rows.y.length)
            .filter(i -> rows.events[i] * rows.weights[i] > 0)
            .mapToDouble(i -> rows.y[i] + 0.0)
            .sorted()
            .toArray();
    times =
        IntStream.range(0, sorted.length)
            .filter(t -> t == 0 || sorted[t] > sorted[t - 1])
            .mapToDouble(t -> sorted[t])
            .toArray();
    deaths = new double[times.length];
    spans = new int[rows.y.length];
    for (int i = 0; i < spans.length; i++) {
      int at = Arrays.binarySearch(times, rows.y[i] + 0.0);
      spans[i] = at < 0 ? ~at : at + 1;
      if (at >= 0) {
        deaths[at] += rows.events[i] * rows.weights[i];
      }
    }
  }

  /** Returns for each time the sum of the values of the rows at risk. */
  double[] atRisk(double[] values) {
    double[] sums = new double[times.length + 1];
    for (int i = 0; i < spans.length; i++) {
      sums[spans[i]] += values[i];
    }
    double total = 0;
    double[] atRisk = new double[times.length];
    for (int k = times.length - 1; k >= 0; k--) {
      total += sums[k + 1];
      atRisk[k] = total;
    }
    return atRisk;
  }

  /** Writes for each row the sum of the values of the times at which it is at risk. */
  void accumulate(double[] byTime, double[] out) {
    double[] sums = new double[times.length + 1];
    double total = 0;
    for (int k = 0; k < times.length; k++) {
      total += byTime[k];
      sums[k + 1] = total;
    }
    for (int i = 0; i < spans.length; i++) {
      out[i] = sums[spans[i]];
    }
  }

  /** Returns Breslow's hazard at each time, given the sums of relative risks. */
  double[] hazards(double[] riskSums) {
    double[] hazards = new double[times.length];
    for (int k = 0; k < hazards.length; k++) {
      hazards[k] = deaths[k] / riskSums[k];
    }
    return hazards;
  }
}
