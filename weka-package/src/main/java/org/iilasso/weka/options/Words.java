package org.iilasso.weka.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import weka.core.SelectedTag;
import weka.core.Tag;

/** The options that take one of a few words, as the tags of Weka's drop-down lists. */
final class Words {
  /** Weka compares tag arrays by identity, so each is made once. */
  private static final Map<Option, Tag[]> TAGS = new EnumMap<>(Option.class);

  static {
    for (Option option : Option.values()) {
      List<String> words = of(option);
      TAGS.put(
          option,
          IntStream.range(0, words.size())
              .mapToObj(i -> new Tag(i, words.get(i), words.get(i), false))
              .toArray(Tag[]::new));
    }
  }

  private Words() {}

  /**
   * Returns the words that an option takes, or none if it takes other text. IILasso has its own
   * class, so it is no value of the penalty.
   */
  static List<String> of(Option option) {
    return option.choices().stream()
        .filter(word -> option != Option.PENALTY || !word.equals("iilasso"))
        .toList();
  }

  /** Returns the word as it is listed, whatever its letter case. */
  static String canonical(Option option, String word) {
    return of(option).stream()
        .filter(word.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidOptionException(
                    option, word, "give one of " + String.join(", ", of(option))));
  }

  static SelectedTag tag(Option option, String word) {
    return new SelectedTag(of(option).indexOf(word), TAGS.get(option));
  }
}
