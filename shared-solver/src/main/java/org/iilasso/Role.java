package org.iilasso;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a column is for, if it is no predictor. An option of the same name gives the role. Later
 * releases may add constants.
 */
public enum Role {
  SUBJECT(Option.SUBJECT, Content.PRIVATE, null),
  TIME(Option.TIME, Content.NUMBERS, null),
  OFFSET(Option.OFFSET, Content.TERM, null),
  EXPOSURE(Option.EXPOSURE, Content.TERM, Family.POISSON),
  EVENT(Option.EVENT, Content.CODES, Family.COX),
  ENTRY(Option.ENTRY, Content.NUMBERS, Family.COX),
  STRATA(Option.STRATA, Content.CODES, Family.COX),
  IGNORE(Option.IGNORE, Content.PRIVATE, null);

  private enum Content {
    /** Anything at all, which may identify a person. */
    PRIVATE,
    /** Numbers or dates. */
    NUMBERS,
    /** Numbers that are part of the equation. */
    TERM,
    /** A few numbers or labels. */
    CODES
  }

  private final Option option;
  private final Content content;
  private final @Nullable Family family;

  Role(Option option, Content content, @Nullable Family family) {
    this.option = option;
    this.content = content;
    this.family = family;
  }

  /** Returns the option that names the column, or for {@link #IGNORE} several. */
  public Option option() {
    return option;
  }

  /** Returns whether the column may hold any text. No model keeps the labels of such a column. */
  public boolean isPrivate() {
    return content == Content.PRIVATE;
  }

  /** Returns whether the column must hold numbers. */
  public boolean isNumeric() {
    return content == Content.NUMBERS || content == Content.TERM;
  }

  /** Returns whether the column is an {@link Offset}, which a prediction needs. */
  public boolean isOffset() {
    return content == Content.TERM;
  }

  /** Returns the one family that has the role, unless all have it. */
  public Optional<Family> family() {
    return Optional.ofNullable(family);
  }
}
