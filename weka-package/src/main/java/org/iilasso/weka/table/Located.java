package org.iilasso.weka.table;

import static org.iilasso.weka.table.Phrases.quote;

import java.util.List;
import java.util.function.IntFunction;
import weka.core.Instances;

/**
 * A table that has been found in its file, but not yet converted.
 *
 * @param title the file's name
 */
record Located(String title, Lines lines, Grid grid, TableOptions options, Notes notes) {
  /**
   * Returns the means to type each column. Columns from a second table follow conventions of their
   * own, which those of the measurements say nothing about.
   */
  IntFunction<Types> types(List<Profile> profiles) {
    int own = grid.measurements();
    Types measured =
        new Types(
            new Conventions(profiles.subList(0, own), lines.separator(), options, notes), notes);
    Types joined =
        new Types(
            new Conventions(profiles.subList(own, profiles.size()), null, options, notes), notes);
    return column -> column < own ? measured : joined;
  }

  static String summary(String title, Lines lines, Instances data) {
    return "Read "
        + title
        + " ("
        + lines.format()
        + "): "
        + Phrases.count(data.size(), "row")
        + " and "
        + Phrases.count(data.numAttributes(), "column")
        + (data.classIndex() < 0
            ? "."
            : ", with the target " + quote(data.classAttribute().name()) + ".");
  }
}
