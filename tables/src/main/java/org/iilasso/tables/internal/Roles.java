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
 * @param numbers those to read as numbers, whatever they look like
 * @param verbatim those that {@code -keep} names
 * @param learners those that have a role in the fit
 * @param confidential those of them whose text may identify a person
 * @param ignored those that the fit ignores, and that no option makes labels
 */
record Roles(
    BitSet labels,
    BitSet numbers,
    BitSet verbatim,
    BitSet learners,
    BitSet confidential,
    BitSet ignored) {
  static Roles of(Names names, TableOptions options) throws IOException {
    Roles roles =
        new Roles(
            names.columns(options, TableOption.NOMINAL),
            names.columns(options, TableOption.NUMERIC),
            names.columns(options, TableOption.KEEP),
            new BitSet(),
            new BitSet(),
            new BitSet());
    if (roles.labels.intersects(roles.numbers)) {
      throw new IOException("Options nominal and numeric name the same column.");
    }
    for (Map.Entry<String, Role> role : options.roles().entrySet()) {
      int column = names.find(role.getKey());
      if (column >= 0) {
        roles.learners.set(column);
        roles.confidential.set(column, role.getValue().isPrivate());
        roles.ignored.set(column, role.getValue() == Role.IGNORE && !roles.labels.get(column));
      }
    }
    roles.labels.or(roles.confidential);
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
