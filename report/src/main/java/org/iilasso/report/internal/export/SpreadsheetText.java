package org.iilasso.report.internal.export;

import java.util.regex.Pattern;

/** Keeps users' text from being taken for a formula when a CSV file is opened. */
public final class SpreadsheetText {
  private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*");
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private SpreadsheetText() {}

  /** Returns the text, after an apostrophe if it starts as a formula does and is no number. */
  public static String of(String text) {
    return FORMULA.matcher(text).matches() && !NEGATIVE_NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }
}
