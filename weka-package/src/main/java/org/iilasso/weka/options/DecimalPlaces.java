package org.iilasso.weka.options;

import java.util.ArrayList;
import java.util.List;
import weka.core.Option;
import weka.core.Utils;

/**
 * Weka's flag for the decimal places of a report. Weka's default is 2, which would hide small
 * coefficients, so here the default is significant digits.
 */
public final class DecimalPlaces {
  public static final int AUTOMATIC = -1;
  public static final String HELP =
      "How many decimal places the report gives each coefficient; -1 gives significant digits. A"
          + " coefficient that would round to 0 is always given in significant digits.";

  public static final String FLAG = "num-decimal-places";

  private DecimalPlaces() {}

  /** Returns the flag's own description in place of Weka's, and any other unchanged. */
  public static Option describe(Option inherited) {
    return inherited.name().equals(FLAG)
        ? OptionValues.flag(FLAG, " <value>", HELP, Integer.toString(AUTOMATIC))
        : inherited;
  }

  /** Takes the flag out of the arguments. A bad value fails. */
  public static int parse(String[] arguments) throws Exception {
    return Utils.getOptionPos(FLAG, arguments) < 0
        ? AUTOMATIC
        : parse(Utils.getOption(FLAG, arguments));
  }

  /** Returns the places that the flag's value asks for. */
  public static int parse(String value) {
    String text = value.strip();
    if (!text.matches("-1|\\d{1,9}")) {
      throw new IllegalArgumentException(
          "Option "
              + FLAG
              + ": '"
              + text
              + "' cannot be used: give a whole number of at least 0, or -1 for significant"
              + " digits.");
    }
    return Integer.parseInt(text);
  }

  /** Returns Weka's arguments with the flag present exactly when it is not at this default. */
  public static List<String> arguments(String[] inherited, int places) {
    List<String> arguments = new ArrayList<>(List.of(inherited));
    int at = arguments.indexOf("-" + FLAG);
    if (at >= 0) {
      arguments.subList(at, at + 2).clear();
    }
    if (places != AUTOMATIC) {
      arguments.addAll(List.of("-" + FLAG, Integer.toString(places)));
    }
    return arguments;
  }
}
