package org.iilasso.report.internal.export;

import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Survival;

/** The members of a generated class that turn a Cox model's equation into its predictions. */
final class SurvivalSource {
  private static final String MEMBERS =
      """
        // The times of the training events, and the cumulative hazard at each for a risk score of 0.
        private static final double[] TIMES = new double[%1$s];
        private static final double[] HAZARDS = new double[%1$s];
        private static final double HORIZON = %2$s;

        static {
      %3$s  }

        /** Returns the mean time free of the event, up to the longest training time. */
        public static double classify(Object[] row) {
          double risk = relativeRisk(row);
          double area = TIMES[0];
          for (int k = 0; k < TIMES.length; k++) {
            double next = k + 1 < TIMES.length ? TIMES[k + 1] : HORIZON;
            area += Math.exp(-HAZARDS[k] * risk) * (next - TIMES[k]);
          }
          return area;
        }

        /** Returns the logarithm of the hazard, over that of a row at the training means. */
        public static double riskScore(Object[] row) {
          return equations(row)[0];
        }

        /** Returns the probability of being free of the event beyond a time. */
        public static double survival(Object[] row, double time) {
          if (Double.isNaN(time)) {
            throw new IllegalArgumentException("A time must be a number, not NaN.");
          }
          double hazard = 0;
          for (int k = 0; k < TIMES.length && TIMES[k] <= time; k++) {
            hazard = HAZARDS[k];
          }
          return Math.exp(-hazard * relativeRisk(row));
        }

        private static double relativeRisk(Object[] row) {
          return Math.min(Math.exp(riskScore(row)), Double.MAX_VALUE);
        }
      %4$s\
      """;

  private SurvivalSource() {}

  static String of(Survival survival, String className) {
    List<String> steps =
        IntStream.range(0, survival.times().size())
            .mapToObj(
                k ->
                    "t[%1$s] = %2$s; h[%1$s] = %3$s;"
                        .formatted(k, survival.times().get(k), survival.cumulativeHazard().get(k)))
            .toList();
    JavaParts parts =
        JavaParts.of(className + "Steps", "double[] t, double[] h", "TIMES, HAZARDS", steps);
    return MEMBERS.formatted(steps.size(), survival.horizon(), parts.calls(), parts.classes());
  }
}
