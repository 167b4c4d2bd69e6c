package org.iilasso.tables.internal;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;
import org.iilasso.tables.TableOption;

/** Pieces of the reader's messages. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 60;
  private static final int LISTED = 5;

  private Phrases() {}

  public static String quote(String text) {
    boolean whole = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
    String shown =
        whole ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Quotes the first few names, and counts the rest. */
  static String some(Collection<String> names) {
    String listed = names.stream().limit(LISTED).map(Phrases::quote).collect(joining(", "));
    return names.size() > LISTED
        ? listed + String.format(Locale.ROOT, " and %,d more", names.size() - LISTED)
        : listed;
  }

  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns an option with a value as one would type it in a shell. */
  static String option(TableOption option, String value) {
    if (value.length() > 4 * LONGEST_QUOTE) {
      return "-" + option.flag() + " " + option.argument();
    }
    boolean bare = value.matches("[\\p{L}\\p{N}_.,+/-]+");
    return "-" + option.flag() + " " + (bare ? value : '"' + value + '"');
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
