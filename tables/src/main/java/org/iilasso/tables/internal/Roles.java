package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.Role;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/**
 * The columns that options single out.
 *
 * @param labels those to read as labels, whatever they hold
 * @param verbatim those that {@code -keep} names
 * @param learners those that have a role in the fit
 */
record Roles(BitSet labels, BitSet verbatim, BitSet learners) {
  static Roles of(Names names, TableOptions options) throws IOException {
    Roles roles =
        new Roles(
            names.columns(options, TableOption.NOMINAL),
            names.columns(options, TableOption.KEEP),
            new BitSet());
    for (Map.Entry<String, Role> role : options.roles().entrySet()) {
      int column = names.find(role.getKey());
      if (column >= 0) {
        roles.learners.set(column);
        roles.labels.set(column, role.getValue().isPrivate() || roles.labels.get(column));
      }
    }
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
