package org.iilasso;

/** A column that is added to the linear predictor with coefficient 1. Do not implement it. */
public interface Offset {
  /** Returns the attribute's name. */
  String name();

  /** Returns the attribute's index. */
  int attribute();

  /** Returns the role that it has. */
  default Role role() {
    return isExposure() ? Role.EXPOSURE : Role.OFFSET;
  }

  /** Returns what it adds, in words: its name, or {@code log(name)}. */
  default String formula() {
    return isExposure() ? "log(" + name() + ")" : name();
  }

  /** Returns whether it is an exposure, whose logarithm is added. */
  boolean isExposure();

  /**
   * Returns what it adds for a row.
   *
   * @throws IllegalArgumentException if the value is missing or infinite, or an exposure is not
   *     positive
   */
  double value(Row row);
}
