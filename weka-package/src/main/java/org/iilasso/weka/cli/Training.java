package org.iilasso.weka.cli;

import java.util.List;
import org.iilasso.Dataset;
import org.iilasso.Note;
import org.iilasso.Options;
import org.iilasso.tables.TableColumn;

/**
 * A table that is ready to be fitted. Only the dataset holds its values, so that the reader's copy
 * is freed before the fit.
 *
 * @param target the name of the target
 * @param idColumn the column that named the rows, or empty
 * @param precedent what a prediction must know about how the file was read
 * @param reading how the file was read
 * @param optionNotes lines for the end of the report on how the options fit the data; usually none
 */
record Training(
    Dataset dataset,
    Options options,
    List<TableColumn> columns,
    String target,
    String idColumn,
    String precedent,
    List<Note> reading,
    String optionNotes) {}
