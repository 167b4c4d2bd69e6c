package org.iilasso.tables.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Note;
import org.iilasso.tables.TableColumn;

/**
 * All that was read from a file. {@link org.iilasso.tables.Table} explains each part.
 *
 * @param target the index of the target's column, or -1
 */
public record Contents(
    String name,
    List<TableColumn> columns,
    int target,
    List<StoredRow> rows,
    String idColumn,
    List<String> rowNames,
    List<Note> notes,
    List<LeftOut> leftOut,
    String reading) {
  /** Returns the same with the range of each column, and with a text on how it was read. */
  Contents finished(String text) {
    return new Contents(
        name,
        withRanges(columns, target, rows),
        target,
        rows,
        idColumn,
        rowNames,
        notes,
        leftOut,
        text);
  }

  /** Only the rows that have a weight, and a target if the table has one, reach a fit. */
  private static List<TableColumn> withRanges(
      List<TableColumn> columns, int target, List<StoredRow> rows) {
    double[] min = new double[columns.size()];
    double[] max = new double[min.length];
    int[] stored = new int[min.length];
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
    List<StoredRow> usable =
        rows.stream()
            .filter(row -> row.weight() > 0 && (target < 0 || !Double.isNaN(row.value(target))))
            .toList();
    for (StoredRow row : usable) {
      int[] sparse = row.columns();
      double[] values = row.values();
      for (int t = 0; t < values.length; t++) {
        int c = sparse == null ? t : sparse[t];
        stored[c]++;
        min[c] = values[t] < min[c] ? values[t] : min[c];
        max[c] = values[t] > max[c] ? values[t] : max[c];
      }
    }
    // A column that a sparse row omits has the value 0 there.
    return IntStream.range(0, min.length)
        .mapToObj(
            c ->
                stored[c] < usable.size()
                    ? columns.get(c).withRange(Math.min(min[c], 0), Math.max(max[c], 0))
                    : columns.get(c).withRange(min[c], max[c]))
        .toList();
  }

  public double[] column(int column) {
    return rows.stream().mapToDouble(row -> row.value(column)).toArray();
  }
}
