package org.iilasso.tribuo;

import java.util.Locale;
import java.util.regex.Pattern;
import org.iilasso.Option;
import org.iilasso.Toolkit;

/** Tells the solver how Tribuo spells options and treats absent features, for notes and errors. */
enum TribuoToolkit implements Toolkit {
  INSTANCE;

  private static final Pattern HYPHEN = Pattern.compile("-(.)");

  @Override
  public String name(Option option) {
    return option == Option.THREADS
        ? "numThreads"
        : HYPHEN
            .matcher(option.flag())
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  @Override
  public String howToClassify() {
    return "load it with a LabelFactory and use the classification trainer";
  }

  @Override
  public boolean absentIsZero() {
    return true;
  }
}
