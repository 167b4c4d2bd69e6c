package org.iilasso.tables.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Recognises columns that name or count the rows, and so cannot predict new ones. */
final class Identifiers {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i:#|id|no\\.?|nr\\.?|index|row|row[ _.]?(names?|number|no)|obs|unnamed:"
              + " 0|\\.\\.\\.1|name|barcode|accession|(.*[ _.-])id|id["
              + " _.-].*|(sample|patient|subject|specimen|participant|record)(["
              + " _.-]?(id|no\\.?|nr|number|name|code))?)|.*\\p{Ll}(ID|Id)");

  /** In a shorter table, numbers from 1 upwards may well be doses. */
  private static final int SHORTEST_COUNTER = 10;

  private static final int FEWEST_NAMES = 4;

  private Identifiers() {}

  static boolean isNameOfIdentifier(String name) {
    return NAME.matcher(name).matches();
  }

  /**
   * Returns whether a column names or counts the rows.
   *
   * @param suspect whether its header suggests so, by its name or by being blank
   * @param values gives the values, which are not needed for labels
   */
  static boolean identifies(Column column, boolean suspect, Supplier<DoubleStream> values) {
    if (column instanceof Labels labels) {
      int present = labels.present();
      return (suspect || present >= FEWEST_NAMES) && labels.size() > 0.9 * present;
    }
    if (!(column instanceof Column.Numbers) || !column.unit().isEmpty()) {
      return false;
    }
    // Nearly every column fails at its first value, and a table may have millions.
    double first = values.get().filter(value -> !Double.isNaN(value)).findFirst().orElse(0);
    if (!suspect && first != 0 && first != 1) {
      return false;
    }
    double[] numbers = values.get().filter(value -> !Double.isNaN(value)).toArray();
    if (suspect) {
      return Arrays.stream(numbers).allMatch(value -> value == Math.rint(value))
          && Arrays.stream(numbers).distinct().count() > 0.9 * numbers.length;
    }
    return numbers.length >= SHORTEST_COUNTER
        && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
  }
}
