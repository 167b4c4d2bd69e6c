package org.iilasso.tribuo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.iilasso.Role;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import org.jspecify.annotations.Nullable;

/** Turns each cell of one column of a table into one feature. */
final class TableFeatures {
  /** The solver takes labels for equally common if their shares differ by less than this. */
  private static final double TIE = 1e-12;

  final TrainedColumn trained;
  final List<String> names;

  private final @Nullable Role role;
  private final boolean isCoded;
  private final List<String> labelsInFile;

  TableFeatures(TrainedColumn trained, TableColumn column, @Nullable Role role) {
    this(trained, column, role, role != null && role.isPrivate());
  }

  private TableFeatures(
      TrainedColumn trained, TableColumn column, @Nullable Role role, boolean isCoded) {
    this.isCoded = isCoded;
    this.trained = trained;
    this.role = role;
    names = trained.features();
    labelsInFile = column.attribute().labels();
  }

  /** Describes a column for training on some rows. Nothing of a private column's text is kept. */
  static TableFeatures forTraining(Table table, int index, int[] rows, @Nullable Role role) {
    TableColumn column = table.columns().get(index);
    List<String> labels = column.attribute().labels();
    int mode = labels.isEmpty() || role != null ? -1 : mode(table, index, rows);
    boolean isPrivate = role != null && role.isPrivate();
    // Fractions identify nobody, and as numbers they can show a batch effect.
    boolean measured =
        role == Role.IGNORE
            && IntStream.of(rows).anyMatch(row -> Math.abs(table.value(row, index) % 1) > 0);
    return new TableFeatures(
        isPrivate
            ? TrainedColumn.plain(column.name())
            : new TrainedColumn(column.name(), column.unit(), mode, labels),
        column,
        role,
        isPrivate && !measured);
  }

  /** Returns the label of the most weight, or the first of several. */
  private static int mode(Table table, int column, int[] rows) {
    double[] weights = new double[table.columns().get(column).attribute().labels().size()];
    IntStream.of(rows)
        .filter(row -> !Double.isNaN(table.value(row, column)))
        .forEach(row -> weights[(int) table.value(row, column)] += table.weight(row));
    int mode = 0;
    for (int label = 1; label < weights.length; label++) {
      mode = weights[label] > weights[mode] * (1 + TIE) ? label : mode;
    }
    return mode;
  }

  /** Returns whether a cell that a sparse row omits needs no feature, as absent means 0. */
  boolean mayOmitZero() {
    return role == null && trained.labels().isEmpty();
  }

  /** Returns the feature that a cell sets. One that sets no indicator gives the first, as 0. */
  String name(double cell) {
    int label = label(cell);
    return names.get(trained.hasOneIndicator() || label < 0 || label >= names.size() ? 0 : label);
  }

  double value(double cell) {
    if (isCoded && !Double.isNaN(cell)) {
      return code(labelsInFile.isEmpty() ? Double.toString(cell) : labelsInFile.get((int) cell));
    }
    int labels = trained.labels().size();
    if (labels == 0) {
      return cell;
    }
    int first = trained.hasOneIndicator() ? labels - 1 : 0;
    return label(cell) >= first && label(cell) < labels ? 1 : 0;
  }

  private int label(double cell) {
    return Double.isNaN(cell) ? trained.mode() : (int) cell;
  }

  /**
   * Returns 52 bits of the hash of a subject or an ignored cell, which tell only which are equal. A
   * feature for each subject would put their names in every saved model, and numbering them would
   * confuse the subjects of two files.
   */
  private static double code(String subject) {
    long hash = UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)).getLeastSignificantBits();
    return (double) (hash & ((1L << 52) - 1));
  }
}
