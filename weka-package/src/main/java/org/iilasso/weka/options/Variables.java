package org.iilasso.weka.options;

import java.nio.file.Path;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import weka.core.Environment;

/** Expands Weka's variables in the value of an option. */
final class Variables {
  private static final String HOME = "WEKA_HOME";

  private Variables() {}

  static String expand(Option option, String text, Environment environment) {
    if (!text.contains("${")) {
      return text;
    }
    Environment variables = new Environment(environment);
    // Weka defines its default home only system-wide, and only once its package manager is loaded.
    // The command cannot load that, and must not make the folder.
    if (variables.getVariableValue(HOME) == null) {
      String home = Environment.getSystemWide().getVariableValue(HOME);
      variables.addVariable(
          HOME,
          home != null ? home : Path.of(System.getProperty("user.home"), "wekafiles").toString());
    }
    try {
      return variables.substitute(text);
    } catch (Exception e) {
      throw new InvalidOptionException(
          option,
          text,
          "it names a variable that is not set; Weka says \"" + e.getMessage() + "\"");
    }
  }
}
