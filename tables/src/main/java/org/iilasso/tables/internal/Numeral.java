package org.iilasso.tables.internal;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written. Whether 1,234 is above a thousand is left for its column to decide.
 *
 * @param digits the number with its sign and exponent, and with any points and commas
 * @param mark what the cell shows about the decimal mark
 * @param unit the unit or currency beside the number, or empty
 */
record Numeral(String digits, Mark mark, String unit) {
  /** What one cell shows about the decimal mark. */
  enum Mark {
    NONE,
    POINT,
    COMMA,
    /** As in 1.234, where the point may separate thousands. */
    LONE_POINT,
    /** As in 1,234, where the comma may separate thousands. */
    LONE_COMMA
  }

  /** The unit of a genotype such as 0/1, which is the number of its alternative alleles. */
  static final String ALLELES = "alleles";

  private static final Pattern GENOTYPE = Pattern.compile("[01][/|][01]");
  static final int LONGEST = 80;
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?<open>[-+(]?) ?(?<currency>[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY)? ?(?<sign>[-+(]?) ?"
              + "(?<digits>[\\d.,' ]*\\d\\.?)(?<exponent>[eE][-+]?\\d{1,4})?(?<close>[-)]?)"
              + "(?<gap> ?)(?<unit>[\\p{L}\\p{Sc}\\p{So}%‰][^ ()]{0,15})?(?<end>[-)]?)");
  private static final Pattern KNOWN_UNIT =
      Pattern.compile(
          "[\\p{Sc}%‰℃℉]|[A-Z]{1,2}\\p{Sc}|°[CF]?|[kmµμunp]?g(/\\p{L}+)?|[kcmµμun]?m[²³23]?|[dmµμu][lL]|[mµμun]M|mmol/[lL]|pp[mb]|mmHg|[kM]?(Pa|Hz|Da)|lbs?|ms|s|min|h");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2}([ ']\\d{3})+([.,]\\d+)?");
  private static final Pattern LONE = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile("\\d*\\.\\d*|[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("\\d*,\\d+|[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");

  /** Returns the number in a cell, or null if it holds anything else. */
  static @Nullable Numeral of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return null;
    }
    int start = cell.charAt(0) == '-' ? 1 : 0;
    int point = endOfDigits(cell, start);
    if (point > start && point == cell.length()) {
      return new Numeral(cell, Mark.NONE, "");
    }
    if (point > start
        && cell.charAt(point) == '.'
        && endOfDigits(cell, point + 1) == cell.length()) {
      boolean lone = cell.length() - point == 4 && point - start <= 3 && cell.charAt(start) != '0';
      return new Numeral(cell, lone ? Mark.LONE_POINT : Mark.POINT, "");
    }
    if (cell.length() == 3 && GENOTYPE.matcher(cell).matches()) {
      return new Numeral(
          Integer.toString(cell.charAt(0) - '0' + cell.charAt(2) - '0'), Mark.NONE, ALLELES);
    }
    return dressed(ascii(cell));
  }

  private static int endOfDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /**
   * Replaces full-width characters, dashes and typographic apostrophes. Unicode's compatibility
   * form would do too much, as it turns a footnote mark into a digit.
   */
  static String ascii(String cell) {
    char[] letters = cell.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char c = letters[i];
      if (c >= 0xFF01 && c <= 0xFF5E) {
        letters[i] = (char) (c - 0xFEE0);
      } else if (c == '−' || (c >= 0x2010 && c <= 0x2014)) {
        letters[i] = '-';
      } else if (c == '’') {
        letters[i] = '\'';
      }
    }
    return new String(letters);
  }

  private static @Nullable Numeral dressed(String cell) {
    Matcher parts = DRESSED.matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    String signs =
        parts.group("open") + parts.group("sign") + parts.group("close") + parts.group("end");
    String digits = parts.group("digits");
    String exponent = Objects.requireNonNullElse(parts.group("exponent"), "");
    String suffix = Objects.requireNonNullElse(parts.group("unit"), "");
    boolean spaced = SPACED_THOUSANDS.matcher(digits).matches();
    digits = spaced ? digits.replace(" ", "").replace("'", "") : digits;
    Mark mark = mark(digits, spaced || !exponent.isEmpty());
    // Letters straight after a whole number make a label such as 3B, unless they are a usual unit.
    boolean label =
        mark == Mark.NONE
            && parts.group("gap").isEmpty()
            && !suffix.isEmpty()
            && !isKnownUnit(suffix);
    if (mark == null || label || !signs.matches("|[-+]|\\(\\)")) {
      return null;
    }
    String sign = signs.isEmpty() || signs.equals("+") ? "" : "-";
    String unit = Objects.requireNonNullElse(parts.group("currency"), "") + suffix;
    Numeral numeral = new Numeral(sign + digits + exponent, mark, unit);
    return Double.isFinite(numeral.value(false)) ? numeral : null;
  }

  private static @Nullable Mark mark(String digits, boolean certain) {
    if (endOfDigits(digits, 0) == digits.length()) {
      return Mark.NONE;
    }
    if (LONE.matcher(digits).matches()) {
      boolean point = digits.contains(".");
      return certain
          ? (point ? Mark.POINT : Mark.COMMA)
          : (point ? Mark.LONE_POINT : Mark.LONE_COMMA);
    }
    if (WITH_POINT.matcher(digits).matches()) {
      return Mark.POINT;
    }
    return WITH_COMMA.matcher(digits).matches() ? Mark.COMMA : null;
  }

  static boolean isKnownUnit(String unit) {
    return KNOWN_UNIT.matcher(unit).matches();
  }

  /** Returns the value, given the column's decision for cells that can be read in two ways. */
  double value(boolean decimalComma) {
    boolean comma = mark == Mark.COMMA || (mark != Mark.POINT && decimalComma);
    return Double.parseDouble(
        comma ? digits.replace(".", "").replace(',', '.') : digits.replace(",", ""));
  }
}
