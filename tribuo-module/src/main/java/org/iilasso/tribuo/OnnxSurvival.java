package org.iilasso.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Survival;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.util.onnx.ONNXContext;
import org.tribuo.util.onnx.ONNXInitializer;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXOperators;
import org.tribuo.util.onnx.ONNXRef;

/**
 * Writes {@link Survival#restrictedMean} as ONNX nodes: the height of the survival curve on each of
 * its steps, times that step's width. Under strata, the steps of all but the row's own are masked.
 */
final class OnnxSurvival {
  /** The logarithm of the hazard before the first event. */
  private static final float NO_HAZARD = -Float.MAX_VALUE;

  private record Step(int stratum, double logHazard, double width) {}

  private OnnxSurvival() {}

  /** Takes one column of risk scores. */
  static ONNXNode restrictedMean(
      ONNXRef<?> input, ONNXNode scores, Model fit, ImmutableFeatureMap features) {
    ONNXContext onnx = scores.onnxContext();
    Survival survival = fit.survival().orElseThrow();
    String output = fit.target().name();
    List<Step> steps =
        steps(survival.strata().map(Survival.Strata::curves).orElse(List.of(survival)));
    // As logarithms, a tiny baseline hazard and a huge relative one both fit in a float.
    ONNXInitializer logHazards =
        onnx.floatTensor(
            "iilasso_log_hazards",
            List.of(steps.size()),
            buffer -> steps.forEach(step -> buffer.put(OnnxGraph.toFloat(step.logHazard, output))));
    ONNXInitializer widths =
        onnx.floatTensor(
            "iilasso_widths",
            List.of(steps.size(), 1),
            buffer -> steps.forEach(step -> buffer.put(OnnxGraph.toFloat(step.width, output))));
    ONNXNode heights =
        scores
            .apply(ONNXOperators.ADD, logHazards, "iilasso_log_hazard")
            .apply(UnaryOnnxOperator.EXP, "iilasso_hazard")
            .apply(UnaryOnnxOperator.NEG, "iilasso_log_survival")
            .apply(UnaryOnnxOperator.EXP, "iilasso_survival");
    if (survival.strata().isPresent()) {
      ONNXInitializer owners =
          onnx.array("iilasso_step_strata", steps.stream().mapToLong(Step::stratum).toArray());
      ONNXNode mask =
          indicators(input, fit, survival.strata().get(), features)
              .apply(ONNXOperators.GATHER, owners, Map.of("axis", 1));
      heights = heights.apply(ONNXOperators.MUL, mask, "iilasso_own_survival");
    }
    return heights.apply(ONNXOperators.GEMM, widths, "iilasso_mean_time");
  }

  private static List<Step> steps(List<Survival> curves) {
    List<Step> steps = new ArrayList<>();
    for (int s = 0; s < curves.size(); s++) {
      List<Double> times = curves.get(s).times();
      List<Double> hazards = curves.get(s).cumulativeHazard();
      for (int k = -1; k < times.size(); k++) {
        double end = k + 1 < times.size() ? times.get(k + 1) : curves.get(s).horizon();
        steps.add(
            k < 0
                ? new Step(s, NO_HAZARD, end)
                : new Step(s, Math.log(hazards.get(k)), end - times.get(k)));
      }
    }
    return steps;
  }

  /** Returns a column for each stratum. A row of none gets NaN, since a graph cannot throw. */
  private static ONNXNode indicators(
      ONNXRef<?> input, Model fit, Survival.Strata strata, ImmutableFeatureMap features) {
    ONNXContext onnx = input.onnxContext();
    Attribute column = fit.attributes().get(strata.attribute());
    int count = strata.values().size();
    long[] ids =
        RoleColumn.ofStrata(fit, features).orElseThrow().features().stream()
            .mapToLong(features::getID)
            .toArray();
    ONNXNode found =
        input.apply(ONNXOperators.GATHER, onnx.array("iilasso_strata_ids", ids), Map.of("axis", 1));
    if (!column.isNominal()) {
      if (strata.values().stream().map(Double::floatValue).distinct().count() < count) {
        throw new IllegalStateException(
            "Cannot export to ONNX: a float cannot tell the values of '"
                + column.name()
                + "' apart. Number the strata, and train again.");
      }
      ONNXInitializer values =
          onnx.floatTensor(
              "iilasso_strata",
              List.of(count),
              buffer ->
                  strata
                      .values()
                      .forEach(value -> buffer.put(OnnxGraph.toFloat(value, column.name()))));
      ONNXNode gap = found.apply(ONNXOperators.SUB, values, "iilasso_stratum_gap");
      // Zero over zero is the only NaN here, and a missing value makes the whole row NaN below.
      found =
          gap.apply(ONNXOperators.DIV, gap, "iilasso_gap_ratio")
              .apply(UnaryOnnxOperator.IS_NAN, "iilasso_no_gap")
              .apply(
                  ONNXOperators.WHERE,
                  List.of(
                      gap.apply(UnaryOnnxOperator.EXP, "iilasso_one"),
                      gap.apply(ONNXOperators.SUB, gap, "iilasso_zero")),
                  "iilasso_in_stratum");
    }
    ONNXInitializer ones =
        onnx.floatTensor(
            "iilasso_ones",
            List.of(count, 1),
            buffer -> IntStream.range(0, count).forEach(s -> buffer.put(1)));
    return found.apply(
        ONNXOperators.DIV,
        found.apply(ONNXOperators.GEMM, ones, "iilasso_strata_count"),
        "iilasso_stratum");
  }
}
