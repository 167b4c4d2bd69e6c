package org.iilasso.weka.cli;

import java.nio.file.Path;
import java.util.Arrays;
import weka.classifiers.functions.IILasso;
import weka.core.Utils;

/**
 * Prints the model of a data file. Arguments are {@code data=FILE}, and optionally {@code
 * target=NAME} and {@code options=FLAGS}.
 */
public final class FitCommand {
  private FitCommand() {}

  public static void main(String[] arguments) throws Exception {
    Terminal.print("Cannot fit a model.", () -> report(arguments));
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
