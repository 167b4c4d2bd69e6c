package org.iilasso.tribuo;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.iilasso.Equation;
import org.iilasso.Link;
import org.iilasso.Term;
import org.tribuo.util.onnx.ONNXContext;
import org.tribuo.util.onnx.ONNXInitializer;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXOperators;
import org.tribuo.util.onnx.ONNXRef;

/**
 * Writes equations as ONNX nodes: pick the selected columns, centre, fill in NaN, multiply, and
 * apply the link. Centring first keeps the precision of floats when features lie far from zero.
 *
 * <p>The centre is the mean rounded to a float, which is off by up to 1 for a date written as
 * yyyymmdd. The baselines and the imputed values are taken about that same centre, so the rounding
 * cancels.
 */
final class OnnxGraph {
  /** An empty model reads one column with weight 0, so that its output has a row for each input. */
  private static final Term NO_EFFECT = new Term("", 0, -1, 0, 0, 0, 0, List.of());

  private final ONNXContext onnx;
  private final List<Equation> equations;

  /** One term for each selected feature, by id. Equations agree on its mean and imputed value. */
  private final List<Term> columns;

  private OnnxGraph(ONNXContext onnx, List<Equation> equations) {
    this.onnx = onnx;
    this.equations = equations;
    Map<Integer, Term> byId = new TreeMap<>();
    equations.forEach(
        equation -> equation.terms().forEach(term -> byId.put(term.attribute(), term)));
    columns = byId.isEmpty() ? List.of(NO_EFFECT) : List.copyOf(byId.values());
  }

  /** Takes an equation for each output column; for classes, the scores of a softmax. */
  static ONNXNode write(ONNXRef<?> input, List<Equation> equations, Link link) {
    ONNXNode values = new OnnxGraph(input.onnxContext(), equations).values(input);
    return switch (link) {
      case IDENTITY -> values;
      case LOG -> values.apply(UnaryOnnxOperator.EXP, "iilasso_counts");
      case LOGIT, SOFTMAX -> values.apply(ONNXOperators.SOFTMAX, Map.of("axis", 1));
    };
  }

  private ONNXNode values(ONNXRef<?> input) {
    ONNXInitializer ids =
        onnx.array("iilasso_ids", columns.stream().mapToLong(Term::attribute).toArray());
    ONNXNode selected = input.apply(ONNXOperators.GATHER, ids, Map.of("axis", 1));
    ONNXNode centred =
        selected.apply(
            ONNXOperators.SUB, perColumn("iilasso_means", OnnxGraph::centre), "iilasso_centred");
    return selected
        .apply(UnaryOnnxOperator.IS_NAN, "iilasso_missing")
        .apply(
            ONNXOperators.WHERE,
            List.of(perColumn("iilasso_imputed", term -> term.imputed() - centre(term)), centred),
            "iilasso_filled")
        .apply(ONNXOperators.GEMM, List.of(weights(), baselines()), "iilasso_values");
  }

  private static double centre(Term term) {
    return toFloat(term.mean(), term.name());
  }

  private static double valueAtCentres(Equation equation) {
    return equation.baseline()
        + equation.terms().stream()
            .mapToDouble(term -> term.coefficient() * (centre(term) - term.mean()))
            .sum();
  }

  private ONNXInitializer perColumn(String name, ToDoubleFunction<Term> value) {
    return onnx.floatTensor(
        name,
        List.of(columns.size()),
        buffer ->
            columns.forEach(term -> buffer.put(toFloat(value.applyAsDouble(term), term.name()))));
  }

  private ONNXInitializer baselines() {
    return onnx.floatTensor(
        "iilasso_baselines",
        List.of(equations.size()),
        buffer ->
            equations.forEach(
                equation -> buffer.put(toFloat(valueAtCentres(equation), equation.name()))));
  }

  private ONNXInitializer weights() {
    List<Integer> ids = columns.stream().map(Term::attribute).toList();
    return onnx.floatTensor(
        "iilasso_weights",
        List.of(columns.size(), equations.size()),
        buffer -> {
          for (int e = 0; e < equations.size(); e++) {
            for (Term term : equations.get(e).terms()) {
              if (Math.abs(term.coefficient()) < Float.MIN_NORMAL) {
                throw beyondFloats(term.coefficient(), term.name());
              }
              int column = Collections.binarySearch(ids, term.attribute());
              buffer.put(column * equations.size() + e, toFloat(term.coefficient(), term.name()));
            }
          }
        });
  }

  private static float toFloat(double value, String name) {
    if (Math.abs(value) > Float.MAX_VALUE) {
      throw beyondFloats(value, name);
    }
    return (float) value;
  }

  private static IllegalStateException beyondFloats(double value, String name) {
    return new IllegalStateException(
        "Cannot export to ONNX: the model needs the number "
            + value
            + " for '"
            + name
            + "', which is beyond the range of a float. Rescale the data and train again.");
  }
}
