package org.iilasso.tables.internal;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * How a text file is split into cells. A specification that the whole file keeps comes before any
 * guess.
 *
 * @param regular whether the file keeps the rules of its quoting, with rows of one width
 */
record Syntax(Separator separator, Quoting quoting, boolean regular) {
  /** Opens a text at its start. */
  interface Text {
    Reader open() throws IOException;
  }

  /** Returns the syntax of a text that keeps no specification. */
  static Syntax loose(Separator separator) {
    return new Syntax(separator, Quoting.DOUBLED, false);
  }

  /** Returns the separator that the user gives, or that the first lines of a text suggest. */
  static Separator guess(String start, TableOptions options) {
    return options.has(TableOption.SEPARATOR)
        ? Separator.valueOf(options.get(TableOption.SEPARATOR).toUpperCase(Locale.ROOT))
        : Separator.of(start);
  }

  /**
   * Finds the syntax of a text, given its first lines.
   *
   * @param index the text's under the {@link #guess}, if it has one
   */
  static Syntax of(
      Text text, String start, TableOptions options, Separator guess, @Nullable TextIndex index)
      throws IOException {
    boolean given = options.has(TableOption.SEPARATOR);
    for (Separator separator : Separator.values()) {
      // The lines of any file may have as many words as one another by chance.
      boolean plausible = separator != Separator.SPACE || start.startsWith("\"");
      if (separator == guess
          || (!given
              && plausible
              && !(guess == Separator.COMMA && separator.yieldsToCommas(start)))) {
        Syntax syntax =
            separator == guess && index != null
                ? new Syntax(guess, Quoting.DOUBLED, index.isRegular())
                : under(separator, text);
        if (syntax.regular) {
          return syntax;
        }
      }
    }
    return loose(guess);
  }

  private static Syntax under(Separator separator, Text text) throws IOException {
    try (StrictText standard = loose(separator).strict(text)) {
      boolean regular = standard.isRegular();
      // Weka's quotes are ordinary text to RFC 4180, so a file may keep both sets of rules.
      for (Quoting other : regular ? List.of(Quoting.WEKA) : List.of(Quoting.WEKA, Quoting.R)) {
        Syntax syntax = new Syntax(separator, other, true);
        if (standard.suggests(other)) {
          try (StrictText trial = syntax.strict(text)) {
            if (trial.isRegular()) {
              return syntax;
            }
          }
        }
      }
      return new Syntax(separator, Quoting.DOUBLED, regular);
    }
  }

  /** Returns whether each quoted cell is closed where it ends. */
  boolean closesItsQuotes(Text text) throws IOException {
    try (StrictText strict = strict(text)) {
      return regular || strict.closesItsQuotes();
    }
  }

  /** Opens the text with one character as its separator, and in the quoting of RFC 4180. */
  Reader standard(Text text) throws IOException {
    return quoting == Quoting.DOUBLED ? spaced(text) : strict(text);
  }

  private StrictText strict(Text text) throws IOException {
    return new StrictText(spaced(text), separator, quoting);
  }

  private Reader spaced(Text text) throws IOException {
    return separator == Separator.SPACE ? new TabsAsSpaces(text.open()) : text.open();
  }

  private static final class TabsAsSpaces extends FilterReader {
    TabsAsSpaces(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
      }
      return count;
    }
  }
}
