package org.iilasso.weka.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import weka.classifiers.functions.IILasso;
import weka.core.Utils;

/**
 * Prints the model of a data file. Arguments are {@code data=FILE}, and optionally {@code
 * target=NAME} and {@code options=FLAGS}.
 */
public final class FitCommand {
  /**
   * Weka probes for native linear algebra at start-up, and warns of its absence. Nothing here needs
   * it.
   */
  private static final Logger NATIVE_PROBE = Logger.getLogger("com.github.fommil");

  private FitCommand() {}

  public static void main(String[] arguments) throws Exception {
    NATIVE_PROBE.setLevel(Level.SEVERE);
    try {
      System.out.println(report(arguments));
    } catch (Exception e) {
      if (e.getMessage() == null) {
        throw e;
      }
      System.err.println("\nCannot fit a model. " + e.getMessage() + "\n");
      System.exit(1);
    }
  }

  static String report(String... arguments) throws Exception {
    IILasso classifier = new IILasso();
    classifier.setOptions(Utils.splitOptions(value(arguments, "options")));
    classifier.buildClassifier(
        DataFile.read(Path.of(value(arguments, "data")), value(arguments, "target")));
    return classifier.toString();
  }

  private static String value(String[] arguments, String key) {
    return Arrays.stream(arguments)
        .filter(argument -> argument.startsWith(key + "="))
        .map(argument -> argument.substring(key.length() + 1))
        .findFirst()
        .orElse("");
  }
}
