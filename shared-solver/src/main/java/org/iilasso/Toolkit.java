package org.iilasso;

/** What an adapter tells the solver about its toolkit, so that notes speak the user's language. */
public interface Toolkit {
  /** The solver used as a library. */
  Toolkit NONE = new Toolkit() {};

  /** Returns an option's name as the toolkit's users write it. */
  default String name(Option option) {
    return option.flag();
  }

  /** Returns a clause that says how to have a numeric target treated as classes. */
  default String howToClassify() {
    return "make it nominal";
  }

  /** Returns a clause that says how to make a predictor of a column that was left out. */
  default String howToKeep(String column) {
    return "keep it as an attribute";
  }

  /** Returns a clause that says how to have a column of numbers taken as labels. */
  default String howToLabel(String column) {
    return "make it nominal";
  }

  /** Returns whether a value that is absent from a row reaches the solver as 0. */
  default boolean absentIsZero() {
    return false;
  }
}
