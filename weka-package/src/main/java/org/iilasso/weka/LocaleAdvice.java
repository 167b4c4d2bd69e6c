package org.iilasso.weka;

import java.util.Optional;

/** Under a locale such as C, Java replaces the letters beyond ASCII in arguments and file names. */
public final class LocaleAdvice {
  private static final char REPLACEMENT = '\uFFFD';

  private LocaleAdvice() {}

  /** Returns what to tell the user, if a name has lost letters in that way. */
  public static Optional<String> on(String name) {
    return name.indexOf(REPLACEMENT) < 0
        ? Optional.empty()
        : Optional.of(
            "The name '"
                + name.replaceAll(REPLACEMENT + "+", "?")
                + "' has letters that Java cannot read in this locale. Set one that has them, as in"
                + " LC_ALL=C.UTF-8, or use a name in ASCII.");
  }
}
