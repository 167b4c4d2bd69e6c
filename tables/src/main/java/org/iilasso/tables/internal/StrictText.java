package org.iilasso.tables.internal;

import java.io.IOException;
import java.io.Reader;

/**
 * Follows a text by the rules of one {@link Quoting}, and notes where it breaks them. As a reader
 * it gives the same cells in the quoting of RFC 4180, which is the only one that FastCSV knows.
 */
final class StrictText extends Reader {
  private enum State {
    START,
    BARE,
    QUOTED,
    ESCAPE,
    CLOSED
  }

  private final Reader text;
  private final char separator;
  private final Quoting quoting;
  private final char[] chunk = new char[1 << 13];
  private final StringBuilder translated = new StringBuilder();
  private int taken;

  private State state = State.START;
  private char previous;
  private int cells;
  private final Widths widths = new Widths();
  private boolean misquoted;
  private boolean irregular;
  private boolean apostrophes;
  private boolean backslashes;

  /** Takes a text in which, if spaces separate the cells, no tab does. */
  StrictText(Reader text, Separator separator, Quoting quoting) {
    this.text = text;
    this.separator = separator.character;
    this.quoting = quoting;
  }

  /**
   * Returns whether the text keeps the rules, with regular {@link Widths}. This reads on as far as
   * the first fault.
   */
  boolean isRegular() throws IOException {
    while (!misquoted && !irregular && !widths.haveFault() && advance()) {
      translated.setLength(0);
    }
    return !misquoted && !irregular && widths.areRegular();
  }

  /** Returns whether each quoted cell is closed where it ends. This reads the whole text. */
  boolean closesItsQuotes() throws IOException {
    while (!misquoted && advance()) {
      translated.setLength(0);
    }
    return !misquoted;
  }

  /** Returns whether the text so far shows a sign of another quoting. */
  boolean suggests(Quoting other) {
    return other == Quoting.WEKA ? apostrophes : backslashes;
  }

  private boolean advance() throws IOException {
    int count = text.read(chunk);
    for (int i = 0; i < count; i++) {
      take(chunk[i]);
      previous = chunk[i];
    }
    if (count < 0) {
      misquoted |= state == State.QUOTED || state == State.ESCAPE;
      endLine();
    }
    return count >= 0;
  }

  private void take(char c) {
    if (state == State.ESCAPE) {
      // R leaves a backslash of the text as it is, and so the second of two may start an escape.
      boolean again = quoting == Quoting.R && c == '\\';
      translated.append(again ? "\\" : quoting.unescaped(c).replace("\"", "\"\""));
      state = again ? State.ESCAPE : State.QUOTED;
    } else if (state == State.QUOTED) {
      takeQuoted(c);
    } else if (c == '\n' || c == '\r') {
      endLine();
      translated.append(c);
    } else if (c == separator) {
      cells += state == State.START && c == ' ' ? 0 : 1;
      state = State.START;
      translated.append(c);
    } else if (c == quoting.mark && state != State.BARE) {
      misquoted |= state == State.CLOSED && quoting != Quoting.DOUBLED;
      state = State.QUOTED;
      translated.append('"');
    } else {
      misquoted |= state == State.CLOSED && c != ' ';
      irregular |= state == State.CLOSED || !quoting.allowsBare(c);
      apostrophes |= state == State.START && c == '\'';
      state = State.BARE;
      translated.append(c);
    }
  }

  private void takeQuoted(char c) {
    if (c == quoting.mark) {
      backslashes |= previous == '\\';
      state = State.CLOSED;
      translated.append('"');
    } else if (c == '\\' && quoting != Quoting.DOUBLED) {
      state = State.ESCAPE;
    } else if (c == '"') {
      translated.append("\"\"");
    } else {
      translated.append(c);
    }
  }

  private void endLine() {
    boolean endsInCell = state != State.START || (cells > 0 && separator != ' ');
    int width = cells + (endsInCell ? 1 : 0);
    cells = 0;
    state = State.START;
    if (width > 0) {
      widths.add(width);
    }
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (taken == translated.length()) {
      translated.setLength(0);
      taken = 0;
      if (!advance()) {
        return -1;
      }
    }
    int count = Math.min(length, translated.length() - taken);
    translated.getChars(taken, taken + count, buffer, offset);
    taken += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
