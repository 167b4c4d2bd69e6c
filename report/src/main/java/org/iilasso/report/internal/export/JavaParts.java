package org.iilasso.report.internal.export;

import java.util.List;

/**
 * Statements spread over nested classes, as Java limits a method's code and a class's constants.
 *
 * @param calls the lines that run the statements in order
 * @param classes the classes that hold them
 */
record JavaParts(String calls, String classes) {
  private static final int STATEMENTS_PER_CLASS = 200;

  /** Names the classes by a stem and a number. Each has one method with these parameters. */
  static JavaParts of(String stem, String parameters, String arguments, List<String> statements) {
    StringBuilder calls = new StringBuilder();
    StringBuilder classes = new StringBuilder();
    for (int from = 0; from < statements.size(); from += STATEMENTS_PER_CLASS) {
      String name = stem + (from / STATEMENTS_PER_CLASS + 1);
      calls.append("    " + name + ".add(" + arguments + ");\n");
      classes.append("\n  private static final class " + name + " {\n");
      classes.append("    static void add(" + parameters + ") {\n");
      statements
          .subList(from, Math.min(statements.size(), from + STATEMENTS_PER_CLASS))
          .forEach(statement -> classes.append("      " + statement + "\n"));
      classes.append("    }\n  }\n");
    }
    return new JavaParts(calls.toString(), classes.toString());
  }
}
