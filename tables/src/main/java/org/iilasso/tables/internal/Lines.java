package org.iilasso.tables.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file or a worksheet that are not blank. They can be read many times. */
interface Lines {
  /** Takes the lines in order. */
  interface Visitor {
    /** Returns whether to go on to the next line. */
    boolean visit(Line line) throws IOException;
  }

  void scan(Visitor visitor) throws IOException;

  /** Returns the format in a few words. */
  String format();

  /** Returns what separates the cells, or null for a worksheet. */
  @Nullable Separator separator();
}
