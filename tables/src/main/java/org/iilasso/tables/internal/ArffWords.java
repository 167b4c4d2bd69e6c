package org.iilasso.tables.internal;

import java.io.IOException;

/**
 * The words of one line of an ARFF file. Spaces and commas separate them, a brace stands for
 * itself, a percent sign starts a comment, and single or double quotes keep a word together.
 */
final class ArffWords {
  private static final String ESCAPES = "abfnrtv";
  private static final String ESCAPED = "\007\b\f\n\r\t\013";

  private final String line;
  private final int number;
  private int at;

  ArffWords(String line, int number) {
    this.line = line;
    this.number = number;
  }

  /** Moves to the next word or brace, and returns whether there is one. */
  boolean hasNext() {
    while (at < line.length() && (line.charAt(at) <= ' ' || line.charAt(at) == ',')) {
      at++;
    }
    return at < line.length() && line.charAt(at) != '%';
  }

  /** Takes a brace if it comes next. */
  boolean take(char brace) {
    boolean found = hasNext() && line.charAt(at) == brace;
    at += found ? 1 : 0;
    return found;
  }

  /** Takes a missing value if it comes next. In quotes, a question mark is ordinary text. */
  boolean takeMissing() {
    boolean found = hasNext() && line.charAt(at) == '?' && endsWord(at + 1);
    at += found ? 1 : 0;
    return found;
  }

  /**
   * Takes a word.
   *
   * @param what says what is due, for the error if there is none
   */
  String next(String what) throws IOException {
    if (!hasNext() || line.charAt(at) == '{' || line.charAt(at) == '}') {
      throw malformed("lacks " + what);
    }
    char first = line.charAt(at);
    if (first == '\'' || first == '"') {
      return quoted(first);
    }
    int start = at;
    while (!endsWord(at)) {
      at++;
    }
    return line.substring(start, at);
  }

  private boolean endsWord(int index) {
    return index == line.length()
        || line.charAt(index) <= ' '
        || ",%{}'\"".indexOf(line.charAt(index)) >= 0;
  }

  private String quoted(char quote) throws IOException {
    StringBuilder word = new StringBuilder();
    at++;
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == quote) {
        return word.toString();
      }
      word.append(c == '\\' && at < line.length() ? escaped() : c);
    }
    throw malformed("has a quotation mark that is not closed");
  }

  /** Reads what follows a backslash: one of C's escapes, or a character that stands for itself. */
  private char escaped() {
    int start = at;
    int longest = line.charAt(at) <= '3' ? 3 : 2;
    while (at < Math.min(line.length(), start + longest)
        && line.charAt(at) >= '0'
        && line.charAt(at) <= '7') {
      at++;
    }
    if (at > start) {
      return (char) Integer.parseInt(line, start, at, 8);
    }
    char c = line.charAt(at++);
    return ESCAPES.indexOf(c) < 0 ? c : ESCAPED.charAt(ESCAPES.indexOf(c));
  }

  /** Returns the error for a fault, which continues the words "line 7". */
  IOException malformed(String fault) {
    return new IOException("The ARFF file is malformed: line " + number + " " + fault + ".");
  }
}
