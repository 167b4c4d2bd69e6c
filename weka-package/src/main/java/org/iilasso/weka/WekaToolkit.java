package org.iilasso.weka;

import org.iilasso.Option;
import org.iilasso.Toolkit;

/** Words the solver's notes for Weka's users. */
public final class WekaToolkit implements Toolkit {
  @Override
  public String name(Option option) {
    return option == Option.SEED ? "-S" : "-" + option.flag();
  }

  @Override
  public String howToKeep(String column) {
    return "read the table with -keep " + column;
  }

  @Override
  public String howToLabel(String column) {
    return "make it nominal with the table's option -nominal " + column;
  }

  @Override
  public String howToClassify() {
    return "make it nominal with the filter NumericToNominal, or with --classes on the command line"
        + " of iilasso.jar";
  }
}
