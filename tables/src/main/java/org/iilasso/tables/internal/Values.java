package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Attribute;

/** The converted cells of a table's chosen columns. This is the only copy of them in memory. */
final class Values {
  private final double[][] rows;
  private final int width;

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
    width = columns.size();
    rows = new double[grid.rows()][width];
    texts = new String[naming < 0 ? 0 : rows.length];
    positions = new int[grid.names().size()];
    Arrays.fill(positions, -1);
    Column[] types = columns.values().toArray(Column[]::new);
    boolean[] plain = new boolean[types.length];
    BitSet wanted = new BitSet();
    int position = 0;
    for (int column : columns.keySet()) {
      plain[position] = types[position] instanceof Column.Numbers type && !type.decimalComma();
      positions[column] = position++;
      wanted.set(column);
    }
    if (naming >= 0) {
      wanted.set(naming);
    }
    grid.scan(
        wanted,
        (row, column, line, index) -> {
          if (column == naming) {
            texts[row] = line.cell(index);
          }
          int at = positions[column];
          if (at >= 0) {
            rows[row][at] =
                plain[at] && cells.shape(line, index) != PlainNumber.NONE
                    ? line.value(index)
                    : value(types[at], cells, line, index);
          }
        });
  }

  private static double value(Column type, Cells cells, Line line, int index) {
    String cell = line.cell(index);
    return cells.isMissing(cell) && !type.declares(cell) ? Double.NaN : type.value(line, index);
  }

  /** Returns a column's values one by one, so that a test of them may stop early. */
  DoubleStream stream(int column) {
    return Arrays.stream(rows).mapToDouble(row -> row[positions[column]]);
  }

  double[] column(int column) {
    return stream(column).toArray();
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
    boolean unchanged = Arrays.equals(kept, IntStream.range(0, width).toArray());
    double[] released = {};
    for (int r = 0; r < rows.length; r++) {
      double[] row = unchanged ? rows[r] : new double[kept.length];
      for (int a = 0; a < kept.length && !unchanged; a++) {
        row[a] = rows[r][kept[a]];
      }
      rows[r] = released;
      stored.add(new StoredRow(null, row, 1));
    }
    return stored;
  }
}
