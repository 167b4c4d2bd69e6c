package org.iilasso.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and names as reports write them, in any locale. */
public final class Text {
  public static final int NAMED = 3;

  /** No double has a digit beyond this place. */
  private static final int MOST_DECIMALS = 340;

  /** A label may be a whole essay, of which a message shows only the start. */
  private static final int LONGEST_QUOTE = 200;

  private Text() {}

  /** Returns a number to so many significant digits, so that a small one never prints as 0. */
  public static String number(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    double size = Math.abs(rounded.doubleValue());
    return size >= 1e-4 && size < 1e7
        ? rounded.setScale(rounded.scale() + digits - rounded.precision()).toPlainString()
        : String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
  }

  /** Returns a number to at most so many significant digits, without trailing zeros. */
  public static String brief(double value, int digits) {
    String text = number(value, digits);
    return text.contains(".") ? text.replaceFirst("\\.?0*(e|$)", "$1") : text;
  }

  public static String correlation(double value) {
    // Only copies may print as 1.00.
    int decimals = Math.abs(value) >= 0.995 && Math.abs(value) < 1 - 1e-10 ? 4 : 2;
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Returns a count with its noun, such as "1 row" or "1,200 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /**
   * Returns a user's name with line breaks and other control characters spelled out, so that it
   * stays on its line.
   */
  public static String name(String name) {
    StringBuilder text = new StringBuilder();
    name.chars()
        .forEach(
            c ->
                text.append(
                    Character.isISOControl(c)
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : String.valueOf((char) c)));
    return text.toString();
  }

  public static String quote(String name) {
    boolean whole = name.codePointCount(0, name.length()) <= LONGEST_QUOTE;
    String shown =
        whole ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    return "'" + name(shown) + "'";
  }

  /** Returns the first few names, and how many more there are. */
  public static String some(List<String> names) {
    return first(NAMED, names.stream().map(Text::quote).toList());
  }

  /** Returns so many items with commas between them, and how many more there are. */
  public static String first(int count, List<String> items) {
    String first = items.stream().limit(count).collect(Collectors.joining(", "));
    return items.size() > count
        ? String.format(Locale.ROOT, "%s and %,d more", first, items.size() - count)
        : first;
  }

  /** No probability prints as certainty. */
  public static String probability(double value) {
    return value > 0.99
        ? ">0.99"
        : value < 0.01 ? "<0.01" : String.format(Locale.ROOT, "%.2f", value);
  }

  public static String percent(double share) {
    return share < 0.005 ? "<1%" : Math.round(100 * share) + "%";
  }

  /** Returns the ratio of a logarithm. One near 1 gets the digits that tell it from 1. */
  public static String ratio(double logarithm, int leastDigits) {
    if (Math.abs(logarithm) > 700) {
      return logarithm > 0 ? ">1e+300" : "<1e-300";
    }
    double digits = Math.min(9, 2 - Math.floor(Math.log10(Math.abs(logarithm))));
    return number(Math.exp(logarithm), (int) Math.max(leastDigits, digits));
  }

  /**
   * Returns a number to so many decimal places, or to two significant digits if those would all be
   * 0.
   */
  public static String decimals(double value, int places) {
    String text = String.format(Locale.ROOT, "%." + Math.min(places, MOST_DECIMALS) + "f", value);
    return value != 0 && Double.parseDouble(text) == 0 ? number(value, 2) : text;
  }
}
