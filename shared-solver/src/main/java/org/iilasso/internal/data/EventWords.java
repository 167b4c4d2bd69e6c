package org.iilasso.internal.data;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells from the name and the values of a column which value is the event, where that is beyond
 * doubt.
 */
final class EventWords {
  /** Under such a name, real files have 1 or "yes" for the event as often as for its absence. */
  private static final Pattern TWO_WAY_NAME =
      Pattern.compile(
          ".*(cens|cnsr|alive|living|surviv|suspen|running|working|ongoing|free(?![a-z])|(?<![a-z])(lost|still|active|no[nt]?(?![a-z]).)).*");

  /** These may mean that a time is censored, even beside a label that says so outright. */
  private static final Pattern NO_END =
      Pattern.compile(".*(cens|lost|withdr|drop|unknown|transfer).*");

  private static final String OUTCOMES =
      "dead|died|death|deceased|event|fail(ed|ure)?|recur(red|rence|rent)?|relapsed?|progress(ed|ion)";
  private static final Pattern OUTCOME = Pattern.compile("(" + OUTCOMES + ")([/ ].*)?");
  private static final Pattern NO_OUTCOME =
      Pattern.compile("alive|living|survived|.*free|no[nt]?[ _-]?(" + OUTCOMES + ")");
  private static final Pattern CENSORED = Pattern.compile("(right.)?censor(ed|ing)?");
  private static final Pattern YES = Pattern.compile("y|yes|t|true|1(\\.0*)?");
  private static final Pattern NO = Pattern.compile("no?|none|f|false|0(\\.0*)?");

  /** cBioPortal writes a digit before the word, as in "1:DECEASED". */
  private static final Pattern CODED = Pattern.compile("([01]) ?: ?(.+)");

  private EventWords() {}

  /**
   * Returns the position of the event among one or two ascending values, -1 if none is, or nothing
   * if that is in doubt.
   */
  static OptionalInt event(String column, List<String> values) {
    List<String> words =
        values.stream().map(value -> value.strip().toLowerCase(Locale.ROOT)).toList();
    boolean plainName =
        !TWO_WAY_NAME
            .matcher(column.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
            .matches();
    List<Integer> sides = words.stream().map(word -> side(word, plainName)).toList();
    if (words.size() == 1) {
      return sides.get(0) > 0 || (plainName && words.get(0).equals("2"))
          ? OptionalInt.of(0)
          : sides.get(0) < 0 ? OptionalInt.of(-1) : OptionalInt.empty();
    }
    for (int v = 0; v < 2; v++) {
      String other = words.get(1 - v);
      boolean codedAsInR = plainName && words.get(v).equals("2") && other.equals("1");
      if ((sides.get(v) > 0 && sides.get(1 - v) < 0)
          || (sides.get(v) == 0
              && CENSORED.matcher(other).matches()
              && !NO_END.matcher(words.get(v)).matches())
          || codedAsInR) {
        return OptionalInt.of(v);
      }
    }
    return OptionalInt.empty();
  }

  /** Returns 1 for a word that means the event, -1 for one that means its absence, and else 0. */
  private static int side(String word, boolean plainName) {
    Matcher coded = CODED.matcher(word);
    if (coded.matches()) {
      int side = side(coded.group(2), plainName);
      return side != 0 ? side : side(coded.group(1), plainName);
    }
    if (NO_OUTCOME.matcher(word).matches() || CENSORED.matcher(word).matches()) {
      return -1;
    }
    if (OUTCOME.matcher(word).matches()) {
      return 1;
    }
    return !plainName ? 0 : YES.matcher(word).matches() ? 1 : NO.matcher(word).matches() ? -1 : 0;
  }
}
