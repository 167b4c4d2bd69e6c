package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.Set;
import java.util.function.Predicate;

/** What is known about a table before its file is read, which helps to find it among the lines. */
interface Layout {
  /**
   * Returns the layout of a table of which only the target's name is known, unless that is empty.
   */
  static Layout ofTarget(String target) {
    return () -> target.isEmpty() ? Set.of() : Set.of(Cells.key(target));
  }

  /** Returns the keys of names that the header holds if each sample is a row. */
  Set<String> inHeader();

  /** Returns whether the samples are known to be in columns. */
  default boolean isTransposed(Head head, Lines lines) throws IOException {
    return false;
  }

  /** Returns the lines that belong to the table even if they look like totals, units or notes. */
  default Predicate<Line> certainRows(Head head, boolean transposed) {
    return line -> false;
  }
}
