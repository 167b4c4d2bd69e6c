package org.iilasso.tables.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date as it is written, with its value under each order of day, month and year. Values are days
 * since 1970-01-01, or NaN where the order gives no date.
 */
record DateText(double dmy, double mdy, double ymd) {
  /** The order of day, month and year. */
  enum Order {
    DMY,
    MDY,
    YMD
  }

  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:T|,? )(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([AP]M)?"
              + " ?(?:Z|UTC|GMT)?(?:([-+])(\\d\\d):?(\\d\\d)?)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?[- /]?(?<month>\\p{Alpha}{3,9})\\.?,?[-"
              + " /]?(?<year>\\d{4}|\\d\\d)");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(
          "(?<month>\\p{Alpha}{3,9})\\.?[- ](?<day>\\d{1,2})(?:st|nd|rd|th)?,?[- ](?<year>\\d{4})");

  /** Returns the date in a cell, or null if it holds anything else. */
  static @Nullable DateText of(String cell) {
    if (cell.length() < 6 || cell.length() > 48) {
      return null;
    }
    String text = Numeral.ascii(cell);
    Matcher clock = TIME.matcher(text);
    boolean timed = clock.find();
    double time = timed ? fractionOfDay(clock) : 0;
    DateText day = day(timed ? text.substring(0, clock.start()) : text);
    DateText date = new DateText(day.dmy + time, day.mdy + time, day.ymd + time);
    return date.values().findAny().isPresent() ? date : null;
  }

  private static DateText day(String text) {
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches()) {
      return fixed(days(parts.group(1), parts.group(2), parts.group(3)));
    }
    if (parts.usePattern(YEAR_LAST).matches()) {
      String first = parts.group(1);
      String second = parts.group(3);
      String last = parts.group(4);
      boolean dotted = parts.group(2).equals(".");
      boolean pairs = first.length() == 2 && second.length() == 2 && last.length() == 2;
      // A version number such as 1.2.10 is no date, and dotted dates never start with the month.
      return dotted && last.length() == 2 && !pairs
          ? fixed(Double.NaN)
          : new DateText(
              days(last, second, first),
              dotted ? Double.NaN : days(last, first, second),
              pairs ? days(first, second, last) : Double.NaN);
    }
    if (parts.usePattern(DAY_THEN_NAME).matches() || parts.usePattern(NAME_THEN_DAY).matches()) {
      String name = parts.group("month").toLowerCase(Locale.ROOT);
      int month =
          IntStream.range(0, 12).filter(m -> MONTHS.get(m).startsWith(name)).findFirst().orElse(-1);
      return fixed(days(parts.group("year"), Integer.toString(month + 1), parts.group("day")));
    }
    return fixed(Double.NaN);
  }

  private static DateText fixed(double days) {
    return new DateText(days, days, days);
  }

  /** A year of two digits lies between 1969 and 2068, as in POSIX. */
  private static double days(String year, String month, String day) {
    int y = Integer.parseInt(year);
    int m = Integer.parseInt(month);
    int d = Integer.parseInt(day);
    y += year.length() > 2 ? 0 : y < 69 ? 2000 : 1900;
    return m >= 1 && m <= 12 && YearMonth.of(y, m).isValidDay(d)
        ? (double) LocalDate.of(y, m, d).toEpochDay()
        : Double.NaN;
  }

  /** A time with an offset is converted to UTC, and any other is taken as it stands. */
  private static double fractionOfDay(Matcher clock) {
    double hours = number(clock.group(1));
    String half = clock.group(4);
    if (hours > (half == null ? 24 : 12)
        || number(clock.group(2)) > 59
        || number(clock.group(3)) >= 61) {
      return Double.NaN;
    }
    hours = half == null ? hours : hours % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    double offset =
        (60 * number(clock.group(6)) + number(clock.group(7)))
            * ("-".equals(clock.group(5)) ? -1 : 1);
    return (60 * (60 * hours + number(clock.group(2)) - offset) + number(clock.group(3))) / 86_400;
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits);
  }

  private DoubleStream values() {
    return DoubleStream.of(dmy, mdy, ymd).filter(days -> !Double.isNaN(days));
  }

  double days(Order order) {
    return switch (order) {
      case DMY -> dmy;
      case MDY -> mdy;
      case YMD -> ymd;
    };
  }

  boolean isAmbiguous() {
    return values().distinct().count() > 1;
  }

  static void noteDays(String column, Notes notes) {
    notes.about(
        "dates", column, names -> "The dates in " + names + " were read as days since 1970-01-01.");
  }
}
