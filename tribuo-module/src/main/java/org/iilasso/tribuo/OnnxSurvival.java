package org.iilasso.tribuo;

import java.util.List;
import org.iilasso.Survival;
import org.tribuo.util.onnx.ONNXContext;
import org.tribuo.util.onnx.ONNXInitializer;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXOperators;

/**
 * Writes {@link Survival#restrictedMean} as ONNX nodes: the height of the survival curve on each of
 * its steps, times that step's width.
 */
final class OnnxSurvival {
  private OnnxSurvival() {}

  /** Takes one column of risk scores, and the output's name for errors. */
  static ONNXNode restrictedMean(ONNXNode scores, Survival survival, String output) {
    ONNXContext onnx = scores.onnxContext();
    List<Double> times = survival.times();
    // As logarithms, a tiny baseline hazard and a huge relative one both fit in a float.
    ONNXInitializer logHazards =
        onnx.floatTensor(
            "iilasso_log_hazards",
            List.of(times.size()),
            buffer ->
                survival
                    .cumulativeHazard()
                    .forEach(hazard -> buffer.put(OnnxGraph.toFloat(Math.log(hazard), output))));
    ONNXInitializer widths =
        onnx.floatTensor(
            "iilasso_widths",
            List.of(times.size(), 1),
            buffer -> {
              for (int t = 0; t < times.size(); t++) {
                double end = t + 1 < times.size() ? times.get(t + 1) : survival.horizon();
                buffer.put(OnnxGraph.toFloat(end - times.get(t), output));
              }
            });
    ONNXInitializer firstTime =
        onnx.floatTensor(
            "iilasso_first_time",
            List.of(1),
            buffer -> buffer.put(OnnxGraph.toFloat(times.get(0), output)));
    return scores
        .apply(ONNXOperators.ADD, logHazards, "iilasso_log_hazard")
        .apply(UnaryOnnxOperator.EXP, "iilasso_hazard")
        .apply(UnaryOnnxOperator.NEG, "iilasso_log_survival")
        .apply(UnaryOnnxOperator.EXP, "iilasso_survival")
        .apply(ONNXOperators.GEMM, List.of(widths, firstTime), "iilasso_mean_time");
  }
}
