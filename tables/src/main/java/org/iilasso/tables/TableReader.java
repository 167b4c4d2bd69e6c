package org.iilasso.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.iilasso.tables.internal.TableFile;

/**
 * Reads a table from delimited text, ARFF, a GEO series matrix or an Excel workbook. The format is
 * told from the content. A file that can be read in two ways is refused with an {@link IOException}
 * whose message names the cause and the option that settles it.
 *
 * <pre>{@code
 * TableOptions options = TableOptions.defaults();
 * Table training = TableReader.forTraining(file, options.with(TableOption.TARGET, "octane"));
 * Model model = IILasso.fit(training.dataset());
 *
 * TableOptions alike = options.withTrainingReading(training.reading());
 * Table fresh = TableReader.forPrediction(other, alike, TableColumn.usedBy(model, training.columns()));
 * fresh.rows(model).forEach(row -> System.out.println(model.predict(row)));
 * }</pre>
 */
public final class TableReader {
  private TableReader() {}

  /** Returns the predictors, the columns that have a role, and the target. */
  public static Table forTraining(Path file, TableOptions options) throws IOException {
    return new Table(TableFile.forTraining(file, options));
  }

  /**
   * Returns the columns for a user who may choose the target later. The table has a target only if
   * the options name one, or if a second table or a series matrix gives it.
   */
  public static Table forBrowsing(Path file, TableOptions options) throws IOException {
    return new Table(TableFile.forBrowsing(file, options));
  }

  /**
   * Returns just the needed columns, in the order given and with their types in training. A nominal
   * column has the training labels first, and then any others that the file holds.
   *
   * <p>A column that is absent or has another unit is refused. Missing values, new labels and
   * values far outside the training range become warnings, except in the target. A column that
   * {@link TableOptions#withRoles} gives as a subject or a time is read only if it is there.
   *
   * @param needed columns of the training table; the one that {@link TableOption#TARGET} names, if
   *     any, becomes the target
   */
  public static Table forPrediction(Path file, TableOptions options, List<TableColumn> needed)
      throws IOException {
    return new Table(TableFile.forPrediction(file, options, needed));
  }
}
