package org.iilasso.tables.internal;

/** How the writer of a text file protects a cell that holds a separator or a quotation mark. */
enum Quoting {
  /** RFC 4180: double quotes, which are doubled inside a cell. */
  DOUBLED('"'),
  /** R's write.table: double quotes, and inside a cell a backslash before those alone. */
  R('"'),
  /** Weka's CSVSaver: single quotes around any text with spaces, and backslash escapes. */
  WEKA('\'');

  final char mark;

  Quoting(char mark) {
    this.mark = mark;
  }

  /** Returns whether a writer leaves this character in a cell without quotes. */
  boolean allowsBare(char c) {
    return c != '"' && (this != WEKA || (c != '\'' && c != '\\' && c != ' '));
  }

  /** Returns what a backslash and the character after it stand for. */
  String unescaped(char c) {
    if (this == R) {
      return c == mark ? "\"" : "\\" + c;
    }
    int letter = "nrt".indexOf(c);
    return String.valueOf(letter < 0 ? c : "\n\r\t".charAt(letter));
  }
}
