package org.iilasso.tables;

import static org.iilasso.tables.internal.Phrases.quote;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;

/**
 * What a user can tell the reader. Each option is unset by default, and then the file decides.
 * Later releases may add constants.
 */
public enum TableOption {
  TARGET("target", "NAME", "The column to predict. By default it is the last."),
  NOMINAL(
      "nominal",
      "NAMES",
      "Columns to read as labels although they hold numbers, with commas between them."),
  KEEP(
      "keep",
      "NAMES",
      "Columns to use as predictors, with their labels exactly as written, although they look like"
          + " identifiers or only describe the samples."),
  ID("id", "NAME", "The column that names the rows. It is not a predictor."),
  MISSING(
      "missing",
      "TEXTS",
      "Further spellings of a missing value, such as -999 or <0.3, with commas between them, or"
          + " semicolons if one holds a comma."),
  SAMPLES_IN(
      "samples-in",
      "rows|columns",
      "Whether each sample is a row or a column. Choose columns for a table with genes in rows."),
  JOIN(
      "join",
      "FILE",
      "A second table that holds the target, with a row for each sample. It is joined by sample"
          + " name."),
  SHEET("sheet", "NAME", "The sheet of a workbook, by name or by number from 1."),
  HEADER("header", "LINE", "The number of the line that holds the column names, or none."),
  SEPARATOR(
      "separator",
      "comma|semicolon|tab|space|bar",
      "What stands between the cells of a text file."),
  DECIMAL_MARK(
      "decimal-mark",
      "point|comma",
      "The decimal mark. The other of the two then separates thousands."),
  DATE_ORDER(
      "date-order", "dmy|mdy|ymd", "The order of day, month and year in a date such as 01/02/03."),
  ENCODING(
      "encoding",
      "NAME",
      "The character encoding of a text file, such as UTF-8, windows-1252 or Shift_JIS."),
  LAST_LINE("last-line", "LINE", "The number of the table's last line. All below it is skipped."),
  NUMERIC(
      "numeric",
      "NAMES",
      "Columns to read as quantities although they look like codes, such as 007.");

  private final String flag;
  private final String argument;
  private final String help;

  TableOption(String flag, String argument, String help) {
    this.flag = flag;
    this.argument = argument;
    this.help = help;
  }

  /** Returns the name on a command line, without its leading dash. */
  public String flag() {
    return flag;
  }

  /** Returns a placeholder for the value, or the allowed words with bars between them. */
  public String argument() {
    return argument;
  }

  /** Returns an explanation for users. */
  public String help() {
    return help;
  }

  /** Returns the value in its canonical spelling, after checking it. */
  String checked(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    List<String> words = List.of(argument.split("\\|", -1));
    if (words.size() > 1) {
      require(words.contains(word), text, "give one of " + String.join(", ", words));
      return word;
    }
    if (this == HEADER) {
      require(word.matches("none|[1-9]\\d{0,8}"), text, "give a line number from 1, or none");
      return word;
    }
    if (this == LAST_LINE) {
      require(word.matches("[1-9]\\d{0,8}"), text, "give a line number from 1");
    }
    if (this == ENCODING) {
      require(
          text.matches("\\p{Alnum}[\\w:.+-]*") && Charset.isSupported(text),
          text,
          "give an encoding such as UTF-8, windows-1252, windows-1251, GBK or Shift_JIS");
    }
    return text;
  }

  private void require(boolean allowed, String text, String advice) {
    if (!allowed) {
      throw new IllegalArgumentException(
          "Option " + flag + ": " + quote(text) + " cannot be used: " + advice + ".");
    }
  }
}
