package org.iilasso.report.internal.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Offset;
import org.iilasso.Options;
import org.iilasso.Term;
import org.iilasso.Transform;

/**
 * Writes a model as a Java class, in the form that Weka's {@code Sourcable} asks for. The class
 * does the model's arithmetic in the model's order, so the two agree to the last bit. Only a mean
 * survival time over more than 500 event times, which the model gets from a series, differs by
 * rounding.
 */
public final class JavaSource {
  private static final String HEADER =
      """
      // %s
      // A row has each attribute's cell at the index of its column: a Number, a String for a label,
      // or null if the value is missing. A date is the number that it was in training: since 1970,
      // milliseconds in Weka's instances, and days from the table reader.
      class %s {
      """;

  private static final String REGRESSION =
      """
        /** Returns the predicted number. */
        public static double classify(Object[] row) {
          return %s;
        }
      """;

  private static final String CLASSIFICATION =
      """
        /** Returns the index of the most probable class. */
        public static double classify(Object[] row) {
          double[] p = probabilities(row);
          int best = 0;
          for (int c = 1; c < p.length; c++) {
            best = p[c] > p[best] ? c : best;
          }
          return best;
        }

        /** Returns the probability of each class, in the order of the training data's labels. */
        public static double[] probabilities(Object[] row) {
          double[] scores = %s;
          int[] classes = {%s};
          double largest = Double.NEGATIVE_INFINITY;
          for (double score : scores) {
            largest = Math.max(largest, score);
          }
          double[] p = new double[%s];
          double total = 0;
          for (int c = 0; c < scores.length; c++) {
            p[classes[c]] = scores[c] == largest ? 1 : Math.exp(scores[c] - largest);
            total += p[classes[c]];
          }
          for (int c = 0; c < p.length; c++) {
            p[c] /= total;
          }
          return p;
        }
      """;

  private static final String CELLS =
      """

        private static double number(Object[] row, int column, double ifMissing) {
          double value = row[column] == null ? Double.NaN : ((Number) row[column]).doubleValue();
          if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("row[" + column + "] is " + value + "; it must be finite.");
          }
          return Double.isNaN(value) ? ifMissing : value;
        }

        private static double is(Object[] row, int column, String label, double ifMissing) {
          return row[column] == null ? ifMissing : label.equals((String) row[column]) ? 1 : 0;
        }
      """;

  private static final String OFFSET =
      """

        private static double offset(Object[] row, int column, String name, boolean isExposure) {
          double value = number(row, column, Double.NaN);
          if (Double.isNaN(value) || (isExposure && value <= 0)) {
            throw new IllegalArgumentException("row[" + column + "] is " + row[column] + ", but the "
                + (isExposure ? "exposure '" + name + "' must be above 0." : "offset '" + name + "' must be a number."));
          }
          return isExposure ? Math.log(value) : value;
        }
      """;

  private static final String LOG =
      """

        private static double log(Object[] row, int column, double ifMissing) {
          double value = number(row, column, Double.NaN);
          if (value < 0) {
            throw new IllegalArgumentException("row[" + column + "] is " + value + "; its logarithm is taken, so it must not be negative.");
          }
          return Double.isNaN(value) ? ifMissing : Math.log1p(value) / Math.log(2);
        }
      """;

  private static final String RANK =
      """

        private static final java.util.Map<String, double[]> SCALES = new java.util.concurrent.ConcurrentHashMap<>();

        // A scale lists some ascending quantiles, and then the rank of each.
        private static double rank(Object[] row, int column, double ifMissing, String scale) {
          double value = number(row, column, Double.NaN);
          double[] q = SCALES.computeIfAbsent(scale, text -> java.util.Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray());
          int n = q.length / 2;
          int k = 0;
          while (k + 1 < n && q[k + 1] <= value) {
            k++;
          }
          if (k + 1 == n || !(value > q[k])) {
            return Double.isNaN(value) ? ifMissing : q[n + k];
          }
          return q[n + k] + (value - q[k]) / (q[k + 1] - q[k]) * (q[n + k + 1] - q[n + k]);
        }
      """;

  private JavaSource() {}

  /**
   * Returns the source; {@code column} gives the place in a row of each of the model's attributes.
   */
  public static String of(Model model, String className, IntUnaryOperator column) {
    JavaText.checkClassName(className);
    JavaParts terms =
        JavaParts.of("Terms", "Object[] row, double[] v", "row, v", statements(model, column));
    return HEADER.formatted(JavaText.literal(model.summary()), className)
        + prediction(model, className, column)
        + "\n  private static double[] equations(Object[] row) {\n"
        + ("    double[] v = new double[" + model.equations().size() + "];\n")
        + terms.calls()
        + "    return v;\n  }\n"
        + terms.classes()
        + CELLS
        + switch (model.options().map(Options::transform).orElse(Transform.NONE)) {
          case NONE -> "";
          case LOG -> LOG;
          case RANK -> RANK;
        }
        + (model.offsets().isEmpty() ? "" : OFFSET)
        + "}\n";
  }

  private static String prediction(Model model, String className, IntUnaryOperator column) {
    return switch (model.kind()) {
      case COX -> SurvivalSource.of(model, className, column);
      case LINEAR -> REGRESSION.formatted("equations(row)[0]");
      case POISSON -> REGRESSION.formatted("Math.exp(Math.min(equations(row)[0], 700))");
      case LOGISTIC, MULTINOMIAL ->
          CLASSIFICATION.formatted(
              model.kind() == ModelKind.LOGISTIC ? "{0, equations(row)[0]}" : "equations(row)",
              model.classes().stream().map(String::valueOf).collect(joining(", ")),
              model.target().labels().size());
    };
  }

  private static List<String> statements(Model model, IntUnaryOperator column) {
    List<String> statements = new ArrayList<>();
    boolean cox = model.kind() == ModelKind.COX;
    for (int e = 0; e < model.equations().size(); e++) {
      Equation equation = model.equations().get(e);
      statements.add(
          "v["
              + e
              + "] = "
              + (cox ? offsets(model, column) : Double.toString(equation.baseline()))
              + "; // the equation of "
              + JavaText.literal(equation.name()));
      for (Term term : equation.terms()) {
        String cell = cell(model, term, column.applyAsInt(term.attribute()));
        String centre = (term.mean() < 0 ? " + " : " - ") + Math.abs(term.mean());
        statements.add(
            "v["
                + e
                + "] += "
                + term.coefficient()
                + " * ("
                + cell
                + centre
                + "); // "
                + JavaText.literal(term.name()));
      }
      if (!cox && !model.offsets().isEmpty()) {
        statements.add("v[" + e + "] += " + offsets(model, column) + ";");
      }
    }
    return statements;
  }

  private static String offsets(Model model, IntUnaryOperator column) {
    List<String> calls = new ArrayList<>();
    for (Offset offset : model.offsets()) {
      calls.add(
          "offset(row, "
              + column.applyAsInt(offset.attribute())
              + ", "
              + JavaText.literal(offset.name())
              + ", "
              + offset.isExposure()
              + ")");
    }
    return calls.isEmpty() ? "0" : String.join(" + ", calls);
  }

  private static String cell(Model model, Term term, int column) {
    if (term.label() < 0) {
      String arguments = "(row, " + column + ", " + term.imputed();
      return switch (term.scale().transform()) {
        case NONE -> "number" + arguments + ")";
        case LOG -> "log" + arguments + ")";
        // One text is one constant of the class file, where an array's numbers would each be code.
        case RANK ->
            "rank"
                + arguments
                + ", \""
                + Stream.concat(term.scale().quantiles().stream(), term.scale().ranks().stream())
                    .map(String::valueOf)
                    .collect(joining(" "))
                + "\")";
      };
    }
    String label = model.attributes().get(term.attribute()).labels().get(term.label());
    return "is(row, " + column + ", " + JavaText.literal(label) + ", " + term.imputed() + ")";
  }
}
