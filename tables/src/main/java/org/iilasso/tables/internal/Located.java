package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.util.List;
import java.util.function.IntFunction;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOptions;

/**
 * A table that has been found in its file, but not yet converted.
 *
 * @param title the file's name
 */
record Located(String title, Dialect dialect, Grid grid, TableOptions options, Notes notes) {
  Lines lines() {
    return dialect.lines();
  }

  /** Returns whether a column describes the samples, and so may give the answer away. */
  boolean describes(int column) {
    return column >= grid.measurements() || dialect.descriptions().test(column);
  }

  /**
   * Returns the means to type each column. Columns from a second table follow conventions of their
   * own, which those of the measurements say nothing about.
   */
  IntFunction<Types> types(List<Profile> profiles) {
    int own = grid.measurements();
    Types measured =
        new Types(
            new Conventions(profiles.subList(0, own), lines().separator(), options, notes),
            true,
            notes);
    Types joined =
        new Types(
            new Conventions(profiles.subList(own, profiles.size()), null, options, notes),
            false,
            notes);
    return column -> column < own ? measured : joined;
  }

  /** Returns the first note, without its full stop. The target is a column's index, or -1. */
  static String summary(
      String title, Lines lines, int rows, List<TableColumn> columns, int target) {
    return "Read "
        + title
        + " ("
        + lines.format()
        + "): "
        + Phrases.count(rows, "row")
        + " and "
        + Phrases.count(columns.size(), "column")
        + (target < 0 ? "" : ", with the target " + quote(columns.get(target).name()));
  }
}
