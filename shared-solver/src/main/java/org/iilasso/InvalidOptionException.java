package org.iilasso;

/**
 * An option has a value that is not allowed, by itself, beside another option or on the given data.
 */
public final class InvalidOptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final Option option;
  private final String problem;

  /**
   * Takes the value as the user wrote it, and a clause that says what is wrong and what is allowed.
   */
  public InvalidOptionException(Option option, String value, String reason) {
    super("Option " + option.flag() + ": '" + value + "' cannot be used: " + reason + ".");
    this.option = option;
    problem = "'" + value + "' cannot be used: " + reason + ".";
  }

  /** Returns the option at fault. */
  public Option option() {
    return option;
  }

  /** Returns the message without the option's name, for an adapter that spells it differently. */
  public String problem() {
    return problem;
  }
}
