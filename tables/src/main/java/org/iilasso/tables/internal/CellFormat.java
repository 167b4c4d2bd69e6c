package org.iilasso.tables.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's number format means for a value (ECMA-376 part 1, 18.8.30 and 18.8.31).
 *
 * @param digits the length to which zeros pad a whole number, as they do a postal code
 * @param from1904 whether the workbook counts days from 1904, and not from 1900
 */
record CellFormat(Kind kind, int digits, boolean from1904) {
  enum Kind {
    TEXT,
    NUMBER,
    PERCENT,
    DATE,
    /** A time of day or a duration, which is read as a number of days. */
    TIME
  }

  static final CellFormat TEXT = new CellFormat(Kind.TEXT, 0, false);
  static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0, false);

  /** Quoted text, an escaped character, padding, and brackets other than those of elapsed time. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard");

  /** Excel shows no more digits than these. Any further ones are rounding noise. */
  private static final MathContext PRECISION = new MathContext(15);

  /** The first day of the year 10000, at which a workbook's dates end. */
  private static final int END_OF_DATES = 2_958_466;

  /** Returns the format of a code, or the built-in one of this number if no code is stored. */
  static CellFormat of(int id, @Nullable String code, boolean from1904) {
    if (code == null) {
      return new CellFormat(builtIn(id), 0, from1904);
    }
    String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    String positive = bare.split(";", -1)[0];
    return new CellFormat(
        kind(positive), positive.matches("0{2,20}") ? positive.length() : 0, from1904);
  }

  private static Kind builtIn(int id) {
    // Those from 27 up belong to the East Asian and Thai editions.
    return switch (id) {
      case 9, 10, 67, 68 -> Kind.PERCENT;
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 71, 72, 73, 74, 77, 81 -> Kind.DATE;
      case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> Kind.TIME;
      default -> id >= 50 && id <= 58 ? Kind.DATE : Kind.NUMBER;
    };
  }

  private static Kind kind(String code) {
    if (code.contains("%")) {
      return Kind.PERCENT;
    }
    // The only digits that a date can show are the fractions of a second.
    if (hasAny(code.replaceAll("s\\]?[.,]0+", "s"), "0#?")) {
      return Kind.NUMBER;
    }
    // Beside hours or seconds, m stands for minutes and not for the month.
    boolean clock = hasAny(code, "hs[");
    return hasAny(code, clock ? "dy" : "dym") ? Kind.DATE : clock ? Kind.TIME : Kind.NUMBER;
  }

  private static boolean hasAny(String code, String letters) {
    return letters.chars().anyMatch(letter -> code.indexOf(letter) >= 0);
  }

  boolean showsNumber() {
    return kind != Kind.TEXT && kind != Kind.DATE;
  }

  /** Returns a stored value as its sheet shows it, but without rounding. */
  String show(String value) {
    if (kind == Kind.TEXT || value.isEmpty()) {
      return Cells.clean(value);
    }
    BigDecimal number;
    try {
      number = new BigDecimal(value);
      if (kind == Kind.DATE && Math.abs(number.doubleValue()) < END_OF_DATES) {
        return date(number.doubleValue());
      }
      number = number.round(PRECISION).scaleByPowerOfTen(kind == Kind.PERCENT ? 2 : 0);
    } catch (NumberFormatException | ArithmeticException e) {
      // Some programs store NaN or INF as a number.
      return Cells.clean(value);
    }
    number = number.stripTrailingZeros();
    String text = Math.abs((long) number.scale()) < 25 ? number.toPlainString() : number.toString();
    if (text.length() < digits && number.signum() >= 0 && number.scale() <= 0) {
      return "0".repeat(digits - text.length()) + text;
    }
    return kind == Kind.PERCENT ? text + "%" : text;
  }

  private String date(double days) {
    // The count from 1900 includes 29 February of that year, which never was.
    LocalDate zero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days >= 0 && days < 61 ? 31 : 30);
    LocalDateTime date = zero.atStartOfDay().plus(Duration.ofMillis(Math.round(days * 86_400_000)));
    return date.toString().replaceFirst("T00:00$", "");
  }
}
