package org.iilasso.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.iilasso.Scale;
import org.iilasso.Term;
import org.tribuo.util.onnx.ONNXContext;
import org.tribuo.util.onnx.ONNXInitializer;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXOperators;

/** Writes {@link Scale#apply} as ONNX nodes, for columns that all have one kind of transform. */
final class OnnxScales {
  /** The stretch between two quantiles of a column, over which its rank rises. */
  private record Ramp(int column, String name, double from, double width, double rise) {}

  private OnnxScales() {}

  /** What it gives for a missing value is of no use, and must be replaced. */
  static ONNXNode of(ONNXNode values, List<Term> columns) {
    return switch (columns.get(0).scale().transform()) {
      case NONE -> values;
      case LOG -> logarithms(values);
      case RANK -> ranks(values, columns);
    };
  }

  /** A graph cannot throw, so a negative value becomes NaN, by way of its root. */
  private static ONNXNode logarithms(ONNXNode values) {
    ONNXContext onnx = values.onnxContext();
    ONNXNode root = values.apply(UnaryOnnxOperator.SQRT, "iilasso_root");
    return root.apply(ONNXOperators.SUB, root, "iilasso_zero_unless_negative")
        .apply(ONNXOperators.ADD, values, "iilasso_checked")
        .apply(ONNXOperators.ADD, onnx.constant("iilasso_log_start", 1f), "iilasso_plus_one")
        .apply(UnaryOnnxOperator.LOG, "iilasso_logarithm")
        .apply(
            ONNXOperators.DIV,
            onnx.constant("iilasso_log_two", (float) Math.log(2)),
            "iilasso_doublings");
  }

  private static ONNXNode ranks(ONNXNode values, List<Term> columns) {
    ONNXContext onnx = values.onnxContext();
    List<Ramp> ramps = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      List<Double> quantiles = columns.get(c).scale().quantiles();
      List<Double> ranks = columns.get(c).scale().ranks();
      for (int k = 1; k < ranks.size(); k++) {
        float from = quantiles.get(k - 1).floatValue();
        double width = Math.max(Float.MIN_NORMAL, quantiles.get(k).floatValue() - from);
        ramps.add(
            new Ramp(
                c,
                columns.get(c).name(),
                quantiles.get(k - 1),
                width,
                ranks.get(k) - ranks.get(k - 1)));
      }
    }
    ONNXInitializer rises =
        onnx.floatTensor(
            "iilasso_rises",
            List.of(ramps.size(), columns.size()),
            buffer -> {
              for (int r = 0; r < ramps.size(); r++) {
                buffer.put(r * columns.size() + ramps.get(r).column, (float) ramps.get(r).rise);
              }
            });
    ONNXInitializer lowest =
        onnx.floatTensor(
            "iilasso_lowest",
            List.of(columns.size()),
            buffer ->
                columns.forEach(term -> buffer.put(term.scale().ranks().get(0).floatValue())));
    // In the last product, one NaN would spread to every column.
    return values
        .apply(UnaryOnnxOperator.IS_NAN, "iilasso_unranked")
        .apply(
            ONNXOperators.WHERE,
            List.of(onnx.constant("iilasso_any", 0f), values),
            "iilasso_numbers")
        .apply(
            ONNXOperators.GATHER,
            onnx.array("iilasso_ramp_columns", ramps.stream().mapToLong(Ramp::column).toArray()),
            Map.of("axis", 1))
        .apply(
            ONNXOperators.SUB,
            perRamp(onnx, "iilasso_quantiles", ramps, Ramp::from),
            "iilasso_beyond")
        .apply(
            ONNXOperators.DIV,
            perRamp(onnx, "iilasso_ramp_widths", ramps, Ramp::width),
            "iilasso_parts")
        .apply(ONNXOperators.MUL, onnx.constant("iilasso_ramp_length", 5f), "iilasso_stretched")
        .apply(ONNXOperators.SUB, onnx.constant("iilasso_ramp_half", 2.5f), "iilasso_ramp_centred")
        .apply(UnaryOnnxOperator.HARD_SIGMOID, "iilasso_clipped")
        .apply(ONNXOperators.GEMM, List.of(rises, lowest), "iilasso_ranks");
  }

  private static ONNXInitializer perRamp(
      ONNXContext onnx, String name, List<Ramp> ramps, ToDoubleFunction<Ramp> value) {
    return onnx.floatTensor(
        name,
        List.of(ramps.size()),
        buffer ->
            ramps.forEach(
                ramp -> buffer.put(OnnxGraph.toFloat(value.applyAsDouble(ramp), ramp.name))));
  }
}
