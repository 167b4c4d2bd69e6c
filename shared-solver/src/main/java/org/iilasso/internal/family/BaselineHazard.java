package org.iilasso.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.math.DoubleList;
import org.jspecify.annotations.Nullable;

/** A cumulative hazard that rises in steps, for a risk score of 0, and the curves that it gives. */
public final class BaselineHazard {
  /**
   * The area under a curve is summed over runs of steps whose hazards are within this factor, so
   * that it costs the logarithm of their range and not their number.
   */
  private static final double RUN = 1.2;

  /** A run is summed by so many terms of a series, after which the rest is below rounding. */
  private static final int TERMS = 16;

  /** Up to so many steps are summed one by one, which is as quick. */
  private static final int FEW_STEPS = 500;

  /** Beyond this, the exponential of minus a number is 0. */
  private static final double UNDERFLOW = 800;

  private final double[] times;
  private final double[] hazards;
  private final double horizon;

  /** The middle hazard of each run. */
  private final double[] centres;

  /** For each run and power m, the sum of {@code width * (1 - hazard / centre)^m / m!}. */
  private final double[][] moments;

  /** Takes ascending times, the hazard from each on, and the time at which the curves end. */
  public BaselineHazard(double[] times, double[] hazards, double horizon) {
    this.times = times;
    this.hazards = hazards;
    this.horizon = horizon;
    List<int[]> runs = new ArrayList<>();
    for (int from = 0, to = 1; times.length > FEW_STEPS && from < times.length; from = to++) {
      while (to < times.length && hazards[to] <= RUN * hazards[from]) {
        to++;
      }
      runs.add(new int[] {from, to});
    }
    centres =
        runs.stream().mapToDouble(run -> hazards[run[0]] / 2 + hazards[run[1] - 1] / 2).toArray();
    moments = new double[centres.length][TERMS];
    for (int r = 0; r < centres.length; r++) {
      for (int k = runs.get(r)[0]; k < runs.get(r)[1]; k++) {
        double term = width(k);
        for (int m = 0; m < TERMS; m++) {
          moments[r][m] += term;
          term *= (centres[r] > 0 ? 1 - hazards[k] / centres[r] : 0) / (m + 1);
        }
      }
    }
  }

  public List<Double> times() {
    return new DoubleList(times);
  }

  public List<Double> hazards() {
    return new DoubleList(hazards);
  }

  public double horizon() {
    return horizon;
  }

  private double width(int step) {
    return (step + 1 < times.length ? times[step + 1] : horizon) - times[step];
  }

  private static double relativeRisk(double riskScore) {
    return Math.min(Math.exp(riskScore), Double.MAX_VALUE);
  }

  /** Returns the probability of being free of the event beyond a time. */
  public double probability(double riskScore, double time) {
    if (Double.isNaN(riskScore) || Double.isNaN(time)) {
      throw new IllegalArgumentException("A risk score and a time must be numbers, not NaN.");
    }
    int at = Arrays.binarySearch(times, time + 0.0);
    int step = at < 0 ? ~at - 1 : at;
    return step < 0 ? 1 : Math.exp(-hazards[step] * relativeRisk(riskScore));
  }

  /** Returns the area under a survival curve, up to the horizon. */
  public double restrictedMean(double riskScore) {
    double risk = relativeRisk(riskScore);
    double area = times.length == 0 ? horizon : times[0];
    for (int k = 0; k < times.length && centres.length == 0; k++) {
      area += Math.exp(-hazards[k] * risk) * width(k);
    }
    for (int r = 0; r < centres.length && !(centres[r] * risk > UNDERFLOW); r++) {
      double series = 0;
      for (int m = TERMS - 1; m >= 0; m--) {
        series = series * centres[r] * risk + moments[r][m];
      }
      area += Math.exp(-centres[r] * risk) * series;
    }
    return area;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BaselineHazard baseline
        && horizon == baseline.horizon
        && Arrays.equals(times, baseline.times)
        && Arrays.equals(hazards, baseline.hazards);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(hazards);
  }
}
