package org.iilasso.report.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Survival;

/** The members of a generated class that turn a Cox model's equation into its predictions. */
final class SurvivalSource {
  private static final String MEMBERS =
      """
        // The times of the training events, and the cumulative hazard at each for a risk score of 0.
        // Those of a stratum s are from STARTS[s] to before STARTS[s + 1].
        private static final double[] TIMES = new double[%1$s];
        private static final double[] HAZARDS = new double[%1$s];
        private static final int[] STARTS = new int[%5$s];
        private static final java.util.Map<Object, Integer> STRATA = new java.util.HashMap<>();
        private static final double HORIZON = %2$s;

        static {
      %3$s  }

        /** Returns the mean time free of the event, up to the longest training time. */
        public static double classify(Object[] row) {
          double risk = relativeRisk(row);
          int from = STARTS[stratum(row)];
          int to = STARTS[stratum(row) + 1];
          double area = from < to ? TIMES[from] : HORIZON;
          for (int k = from; k < to; k++) {
            double next = k + 1 < to ? TIMES[k + 1] : HORIZON;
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
          int stratum = stratum(row);
          for (int k = STARTS[stratum]; k < STARTS[stratum + 1] && TIMES[k] <= time; k++) {
            hazard = HAZARDS[k];
          }
          return Math.exp(-hazard * relativeRisk(row));
        }

        private static double relativeRisk(Object[] row) {
          return Math.min(Math.exp(riskScore(row)), Double.MAX_VALUE);
        }

        private static int stratum(Object[] row) {
      %6$s  }
      %4$s\
      """;

  private static final String STRATUM =
      """
          Object cell = row[%1$s];
          Integer stratum = STRATA.get(cell instanceof Number ? (Object) (((Number) cell).doubleValue() + 0.0) : cell);
          if (stratum == null) {
            throw new IllegalArgumentException("row[%1$s] is " + cell + ", but no training row had that value of " + %2$s + ".");
          }
          return stratum;
      """;

  private SurvivalSource() {}

  static String of(Model model, String className, IntUnaryOperator column) {
    Survival survival = model.survival().orElseThrow();
    List<Survival> curves =
        survival.strata().map(Survival.Strata::curves).orElse(List.of(survival));
    List<String> statements = new ArrayList<>();
    int steps = 0;
    for (int s = 0; s < curves.size(); s++) {
      Survival curve = curves.get(s);
      for (int k = 0; k < curve.times().size(); k++) {
        statements.add(
            "t[%1$s] = %2$s; h[%1$s] = %3$s;"
                .formatted(steps++, curve.times().get(k), curve.cumulativeHazard().get(k)));
      }
      statements.add("STARTS[%s] = %s;".formatted(s + 1, steps));
    }
    String stratum = "    return 0;\n";
    if (survival.strata().isPresent()) {
      Survival.Strata strata = survival.strata().get();
      Attribute attribute = model.attributes().get(strata.attribute());
      for (int s = 0; s < curves.size(); s++) {
        Double value = strata.values().get(s);
        statements.add(
            "STRATA.put(%s, %s);"
                .formatted(
                    attribute.isNominal()
                        ? JavaText.literal(attribute.labels().get(value.intValue()))
                        : value,
                    s));
      }
      stratum =
          STRATUM.formatted(
              column.applyAsInt(strata.attribute()), JavaText.literal(attribute.name()));
    }
    JavaParts parts =
        JavaParts.of(className + "Steps", "double[] t, double[] h", "TIMES, HAZARDS", statements);
    return MEMBERS.formatted(
        steps, survival.horizon(), parts.calls(), parts.classes(), curves.size() + 1, stratum);
  }
}
