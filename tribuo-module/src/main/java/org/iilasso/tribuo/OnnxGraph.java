package org.iilasso.tribuo;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Offset;
import org.iilasso.Term;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.util.onnx.ONNXContext;
import org.tribuo.util.onnx.ONNXInitializer;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXOperators;
import org.tribuo.util.onnx.ONNXRef;

/**
 * Writes equations as ONNX nodes: pick the selected columns, centre, fill in NaN, multiply, add the
 * offsets, and apply the link. Centring first keeps the precision of floats when features lie far
 * from zero.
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

  /**
   * Takes an equation for each output column; for classes, the scores of a softmax.
   *
   * @param fits the model's fits, which have the same link and offsets
   */
  static ONNXNode write(
      ONNXRef<?> input, List<Equation> equations, List<Model> fits, ImmutableFeatureMap features) {
    Model fit = fits.get(0);
    OnnxGraph graph =
        new OnnxGraph(
            input.onnxContext(),
            fit.kind() == ModelKind.COX ? List.of(riskScore(equations.get(0))) : equations);
    ONNXNode values = graph.values(input);
    for (Offset offset : fit.offsets()) {
      values =
          graph
              .offset(input, offset)
              .apply(ONNXOperators.GEMM, List.of(graph.fitted(fits), values), "iilasso_shifted");
    }
    return switch (fit.kind()) {
      case LINEAR -> values;
      case POISSON -> values.apply(UnaryOnnxOperator.EXP, "iilasso_counts");
      case LOGISTIC, MULTINOMIAL -> values.apply(ONNXOperators.SOFTMAX, Map.of("axis", 1));
      case COX -> OnnxSurvival.restrictedMean(input, values, fit, features);
    };
  }

  /** A risk score is 0 at the training means. */
  private static Equation riskScore(Equation equation) {
    return new Equation(equation.name(), 0, equation.terms());
  }

  /** A graph cannot throw, so a value that {@code predict} refuses becomes NaN. */
  private ONNXNode offset(ONNXRef<?> input, Offset offset) {
    ONNXInitializer id = onnx.array("iilasso_offset_id", new long[] {offset.attribute()});
    ONNXNode column = input.apply(ONNXOperators.GATHER, id, Map.of("axis", 1));
    ONNXNode value =
        offset.isExposure() ? column.apply(UnaryOnnxOperator.LOG, "iilasso_log_exposure") : column;
    return value
        .apply(ONNXOperators.SUB, value, "iilasso_zero_if_finite")
        .apply(ONNXOperators.ADD, value, "iilasso_offset");
  }

  /** Marks the columns that take the offsets, which that of a reference label does not. */
  private ONNXInitializer fitted(List<Model> fits) {
    List<String> names =
        fits.stream().flatMap(fit -> fit.equations().stream()).map(Equation::name).toList();
    return onnx.floatTensor(
        "iilasso_fitted",
        List.of(1, equations.size()),
        buffer ->
            equations.forEach(equation -> buffer.put(names.contains(equation.name()) ? 1 : 0)));
  }

  private ONNXNode values(ONNXRef<?> input) {
    ONNXInitializer ids =
        onnx.array("iilasso_ids", columns.stream().mapToLong(Term::attribute).toArray());
    ONNXNode selected = input.apply(ONNXOperators.GATHER, ids, Map.of("axis", 1));
    ONNXNode centred =
        OnnxScales.of(selected, columns)
            .apply(
                ONNXOperators.SUB,
                perColumn("iilasso_means", OnnxGraph::centre),
                "iilasso_centred");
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

  static float toFloat(double value, String name) {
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
