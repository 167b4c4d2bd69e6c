package org.iilasso.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and names as reports write them, in any locale. */
public final class Text {
  private static final int NAMED = 3;

  /** No double has a digit beyond this place. */
  private static final int MOST_DECIMALS = 340;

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
    return "'" + name(name) + "'";
  }

  /** Returns the first few names, and how many more there are. */
  public static String some(List<String> names) {
    String first = names.stream().limit(NAMED).map(Text::quote).collect(Collectors.joining(", "));
    return names.size() > NAMED
        ? String.format(Locale.ROOT, "%s and %,d more", first, names.size() - NAMED)
        : first;
  }

  /** Breaks a paragraph at spaces, indenting the later lines. */
  public static String wrap(String paragraph, String indent) {
    return paragraph.replaceAll("(?=.{97})(.{40,96}) ", "$1\n" + indent);
  }

  /**
   * Returns a number to so many decimal places, or to two significant digits if those would all be
   * 0.
   */
  public static String decimals(double value, int places) {
    String text = String.format(Locale.ROOT, "%." + Math.min(places, MOST_DECIMALS) + "f", value);
    return value != 0 && Double.parseDouble(text) == 0 ? number(value, 2) : text;
  }

  /** Returns a paragraph broken into lines, with its last line break. */
  public static String paragraph(String paragraph) {
    return wrap(paragraph, "") + "\n";
  }
}
