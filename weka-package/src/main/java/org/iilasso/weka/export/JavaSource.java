package org.iilasso.weka.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.iilasso.Equation;
import org.iilasso.Link;
import org.iilasso.Model;
import org.iilasso.Term;

/**
 * Writes a model as a Java class for Weka's {@code Sourcable}. The class does the model's
 * arithmetic in the model's order, so the two agree to the last bit.
 */
public final class JavaSource {
  /** Java limits a method's code and a class's constants, so statements go in nested classes. */
  private static final int STATEMENTS_PER_CLASS = 200;

  private static final String HEADER =
      """
      // %s
      // A row has a cell for each column of the training data, the class included: a Number, a
      // String for a label, or null if the value is missing. A date is its milliseconds.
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

  private JavaSource() {}

  /**
   * Returns the source; {@code column} gives the place in a row of each of the model's attributes.
   */
  public static String of(Model model, String className, IntUnaryOperator column) {
    JavaText.checkClassName(className);
    List<String> statements = statements(model, column);
    StringBuilder calls = new StringBuilder();
    StringBuilder parts = new StringBuilder();
    for (int from = 0; from < statements.size(); from += STATEMENTS_PER_CLASS) {
      String part = "Terms" + (from / STATEMENTS_PER_CLASS + 1);
      calls.append("    " + part + ".add(row, v);\n");
      parts.append(
          "\n  private static final class "
              + part
              + " {\n    static void add(Object[] row, double[] v) {\n");
      statements
          .subList(from, Math.min(statements.size(), from + STATEMENTS_PER_CLASS))
          .forEach(statement -> parts.append("      " + statement + "\n"));
      parts.append("    }\n  }\n");
    }
    return HEADER.formatted(JavaText.literal(model.summary()), className)
        + prediction(model)
        + "\n  private static double[] equations(Object[] row) {\n"
        + ("    double[] v = new double[" + model.equations().size() + "];\n")
        + calls
        + "    return v;\n  }\n"
        + parts
        + CELLS
        + "}\n";
  }

  private static String prediction(Model model) {
    return switch (model.link()) {
      case IDENTITY -> REGRESSION.formatted("equations(row)[0]");
      case LOG -> REGRESSION.formatted("Math.exp(Math.min(equations(row)[0], 700))");
      case LOGIT, SOFTMAX ->
          CLASSIFICATION.formatted(
              model.link() == Link.LOGIT ? "{0, equations(row)[0]}" : "equations(row)",
              model.classes().stream().map(String::valueOf).collect(joining(", ")),
              model.target().labels().size());
    };
  }

  private static List<String> statements(Model model, IntUnaryOperator column) {
    List<String> statements = new ArrayList<>();
    for (int e = 0; e < model.equations().size(); e++) {
      Equation equation = model.equations().get(e);
      statements.add(
          "v["
              + e
              + "] = "
              + equation.baseline()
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
    }
    return statements;
  }

  private static String cell(Model model, Term term, int column) {
    if (term.label() < 0) {
      return "number(row, " + column + ", " + term.imputed() + ")";
    }
    String label = model.attributes().get(term.attribute()).labels().get(term.label());
    return "is(row, " + column + ", " + JavaText.literal(label) + ", " + term.imputed() + ")";
  }
}
