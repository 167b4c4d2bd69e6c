package org.iilasso.report.internal.export;

import java.util.Locale;
import javax.lang.model.SourceVersion;

/** Makes a user's text safe in Java source. */
final class JavaText {
  /** Names that no class may have, or that the generated code and Weka's wrapper use. */
  private static final String TAKEN =
      "var|yield|record|sealed|permits|Object|String|Number|Integer|java|Double|Math|Exception|IllegalArgumentException|Terms\\d+|WekaWrapper|Attribute|Capabilities|Capability|Instances?|RevisionUtils|(Abstract)?Classifier";

  private JavaText() {}

  /**
   * Returns a string literal in plain ASCII, which is also safe after {@code //}. Control
   * characters are octal, as the compiler turns a Unicode escape into a real line break.
   */
  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    text.chars().forEach(c -> literal.append(escape(c)));
    return literal.append('"').toString();
  }

  private static String escape(int c) {
    if (c == '"') {
      return "\\\"";
    }
    // An octal backslash cannot start a Unicode escape, whatever stands around it.
    if (c < ' ' || c == '\\') {
      return String.format(Locale.ROOT, "\\%03o", c);
    }
    return c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c);
  }

  static void checkClassName(String name) {
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name) || name.matches(TAKEN)) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' cannot name the generated class. Give a Java name without a package that the"
              + " code does not use itself, such as MyModel.");
    }
  }
}
