package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.iilasso.internal.text.Text;

/** Prints tables as the docs hold them, a row at a time. */
final class Markdown {
  private Markdown() {}

  static void header(String... cells) {
    System.out.println();
    row((Object[]) cells);
    System.out.println("|" + "---|".repeat(cells.length));
  }

  /** Numbers get three significant digits, and NaN is left blank. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? (number.isNaN() ? "" : Text.number(number, 3))
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Returns a mean with its standard error in brackets. */
  static String estimate(double[] values, int decimals) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return String.format(
        Locale.ROOT,
        "%." + decimals + "f (%.2f)",
        mean,
        Math.sqrt(squares / Math.max(1, values.length - 1) / values.length));
  }
}
