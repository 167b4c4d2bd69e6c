package org.iilasso.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Row;
import org.iilasso.tables.internal.Contents;
import org.iilasso.tables.internal.LeftOut;
import org.iilasso.tables.internal.ModelRows;
import org.iilasso.tables.internal.StoredRow;

/**
 * A table as it was read, with a row for each sample. Rows and columns are counted from 0, NaN is a
 * missing value, and a nominal value is the index of its label.
 */
public final class Table {
  private final Contents contents;

  Table(Contents contents) {
    this.contents = contents;
  }

  /** Returns the relation's name for an ARFF file, and the file's name for any other. */
  public String name() {
    return contents.name();
  }

  /** Returns the columns, the target among them, without row names and other identifiers. */
  public List<TableColumn> columns() {
    return contents.columns();
  }

  /** Returns the index of the target's column, if there is one. */
  public OptionalInt target() {
    return contents.target() < 0 ? OptionalInt.empty() : OptionalInt.of(contents.target());
  }

  /** Returns the number of rows. */
  public int size() {
    return contents.rows().size();
  }

  /** Returns the value of a cell. */
  public double value(int row, int column) {
    return contents.rows().get(row).value(column);
  }

  /** Returns the weight of a row, which only an ARFF file can set to other than 1. */
  public double weight(int row) {
    return contents.rows().get(row).weight();
  }

  /** Returns the ascending columns that a sparse row of an ARFF file stores. Its others are 0. */
  public Optional<int[]> sparseColumns(int row) {
    return Optional.ofNullable(contents.rows().get(row).columns()).map(int[]::clone);
  }

  /**
   * Returns a row's values: one for each column, or in a sparse row for each of its {@link
   * #sparseColumns}. The array is the table's own, so that a toolkit can take it over without a
   * copy.
   */
  public double[] storedValues(int row) {
    return contents.rows().get(row).values();
  }

  /** Returns the name of the column that names the rows, or an empty text. */
  public String idColumn() {
    return contents.idColumn();
  }

  /** Returns the name of each row, or none if the file does not name them. */
  public List<String> rowNames() {
    return contents.rowNames();
  }

  /**
   * Returns what a prediction must know about how this table was read, such as the spellings of
   * missing. Keep the text beside the model, and give it to {@link
   * TableOptions#withTrainingReading}. It holds no cell, and later releases understand it.
   */
  public String reading() {
    return contents.reading();
  }

  /** Returns how the file was read: a summary, and then whatever was decided or left out. */
  public List<Note> notes() {
    return contents.notes();
  }

  /**
   * Returns the rows for a fit, whose attributes are the columns without the target. The result has
   * storage of its own, so let go of a large table before fitting.
   *
   * @throws IllegalStateException if the table has no target
   */
  public Dataset dataset() {
    int target =
        target().orElseThrow(() -> new IllegalStateException("The table has no target column."));
    List<StoredRow> rows = contents.rows();
    List<Attribute> inputs =
        IntStream.range(0, columns().size())
            .filter(c -> c != target)
            .mapToObj(c -> columns().get(c).attribute())
            .toList();
    double[] dense = new double[inputs.size()];
    Dataset dataset =
        Dataset.of(
            inputs,
            columns().get(target).attribute(),
            r -> rows.get(r).without(target, dense),
            contents.column(target),
            rows.stream().mapToDouble(StoredRow::weight).toArray());
    for (LeftOut column : contents.leftOut()) {
      dataset = column.addTo(dataset);
    }
    return columns().get(target).unit().equals(TableColumn.DATE)
        ? dataset.withDateTarget()
        : dataset;
  }

  /**
   * Returns the rows as a model takes them for prediction. Each is made when it is asked for.
   *
   * @throws IllegalArgumentException if a column that the model uses is absent or was read with
   *     other labels, or if a row has no usable offset, exposure or stratum
   */
  public List<Row> rows(Model model) {
    return new ModelRows(contents, model);
  }
}
