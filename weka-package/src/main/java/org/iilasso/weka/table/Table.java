package org.iilasso.weka.table;

import java.util.List;
import java.util.Map;
import weka.core.Instances;

/**
 * A table as it was read.
 *
 * @param data the samples, without row names and other identifiers
 * @param notes how the file was read: a summary, and then whatever was decided or left out
 * @param units the unit that the cells of a column carried, or {@link #DATE}, by column name
 * @param idColumn the name of the column that names the rows, or empty if there is none
 * @param rowNames the name of each row, if the table has them and was read for prediction
 */
public record Table(
    Instances data,
    List<String> notes,
    Map<String, String> units,
    String idColumn,
    List<String> rowNames) {
  /** The unit of a column of dates. */
  public static final String DATE = "(date)";
}
