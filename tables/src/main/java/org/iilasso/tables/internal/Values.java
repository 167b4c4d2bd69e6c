package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.iilasso.Attribute;

/** The converted cells of a table's chosen columns. This is the only copy of them in memory. */
final class Values {
  private final double[][] rows;

  /** The position in a row of each column of the grid, or -1 if it was not chosen. */
  private final int[] positions;

  private final String[] texts;

  /**
   * Reads the whole table once.
   *
   * @param naming the column whose text to keep as well, or -1
   */
  Values(Grid grid, Map<Integer, Column> columns, Cells cells, int naming) throws IOException {
    Limits.checkHeap(grid.rows(), columns.size());
    rows = new double[grid.rows()][columns.size()];
    texts = new String[naming < 0 ? 0 : rows.length];
    positions = new int[grid.names().size()];
    Arrays.fill(positions, -1);
    List<Column> types = new ArrayList<>();
    columns.forEach(
        (column, type) -> {
          positions[column] = types.size();
          types.add(type);
        });
    grid.scan(
        (row, column, line, index) -> {
          if (column == naming) {
            texts[row] = line.cell(index);
          }
          int at = positions[column];
          if (at >= 0) {
            Column type = types.get(at);
            boolean missing = cells.isMissing(line.cell(index)) && !type.declares(line.cell(index));
            rows[row][at] = missing ? Double.NaN : type.value(line, index);
          }
        });
  }

  double[] column(int column) {
    return Arrays.stream(rows).mapToDouble(row -> row[positions[column]]).toArray();
  }

  /** Returns the text of the naming column. */
  List<String> texts() {
    return List.of(texts);
  }

  /** Returns a nominal attribute, after renumbering the column to suit it. */
  Attribute nominal(int column, String name, Labels.Merged merged) {
    int at = positions[column];
    for (double[] row : rows) {
      row[at] = Double.isNaN(row[at]) ? row[at] : merged.indices().get((int) row[at]);
    }
    return Attribute.nominal(name, merged.labels());
  }

  /**
   * Hands the rows over, with the given columns in the given order. Each row is let go as soon as
   * it is copied, so that the table is never held twice.
   */
  List<StoredRow> release(Collection<Integer> columns) {
    int[] kept = columns.stream().mapToInt(column -> positions[column]).toArray();
    List<StoredRow> stored = new ArrayList<>(rows.length);
    double[] released = {};
    for (int r = 0; r < rows.length; r++) {
      double[] row = new double[kept.length];
      for (int a = 0; a < kept.length; a++) {
        row[a] = rows[r][kept[a]];
      }
      rows[r] = released;
      stored.add(new StoredRow(null, row, 1));
    }
    return stored;
  }
}
