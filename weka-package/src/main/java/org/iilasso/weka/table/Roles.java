package org.iilasso.weka.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The columns that options single out.
 *
 * @param labels those to read as labels, whatever they hold
 * @param verbatim those that {@code -keep} names
 * @param learners those that an option of the learner names
 */
record Roles(BitSet labels, BitSet verbatim, BitSet learners) {
  static Roles of(Names names, TableOptions options) throws IOException {
    Roles roles =
        new Roles(
            names.columns(options, TableOption.NOMINAL),
            names.columns(options, TableOption.KEEP),
            new BitSet());
    options
        .roles()
        .forEach(
            (list, asLabels) ->
                names.split(list).stream()
                    .mapToInt(names::find)
                    .filter(c -> c >= 0)
                    .forEach(
                        column -> {
                          roles.learners.set(column);
                          roles.labels.set(column, asLabels || roles.labels.get(column));
                        }));
    return roles;
  }

  boolean isKept(int column) {
    return verbatim.get(column) || learners.get(column);
  }

  /** Returns the last of some columns that has no other role, which is the default target. */
  int lastFree(IntStream columns) throws IOException {
    return columns
        .filter(c -> !learners.get(c))
        .max()
        .orElseThrow(() -> new IOException("No column is left to be the target."));
  }
}
