package org.iilasso.weka.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** The converted cells of a table's chosen columns. This is the only copy of them in memory. */
final class Values {
  private final double[][] rows;

  /** The position in a row of each column of the grid, or -1 if it was not chosen. */
  private final int[] positions;

  /** Reads the whole table once. */
  Values(Grid grid, Map<Integer, Column> columns, Cells cells) throws IOException {
    Limits.checkHeap(grid.rows(), columns.size());
    rows = new double[grid.rows()][columns.size()];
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

  /** Replaces the values of a column that are not missing. */
  void map(int column, DoubleUnaryOperator function) {
    int at = positions[column];
    for (double[] row : rows) {
      row[at] = Double.isNaN(row[at]) ? row[at] : function.applyAsDouble(row[at]);
    }
  }

  /** Returns a nominal attribute, after renumbering the column to suit it. */
  Attribute nominal(int column, String name, Labels.Merged merged) {
    map(column, spelling -> merged.indices().get((int) spelling));
    return merged.labels().isEmpty() ? new Attribute(name) : new Attribute(name, merged.labels());
  }

  /** Hands the rows over to Weka, with the given columns in the given order. */
  Instances release(String relation, Map<Integer, Attribute> attributes) {
    int[] kept = attributes.keySet().stream().mapToInt(column -> positions[column]).toArray();
    Instances data = new Instances(relation, new ArrayList<>(attributes.values()), rows.length);
    double[] released = {};
    for (int r = 0; r < rows.length; r++) {
      double[] row = new double[kept.length];
      for (int a = 0; a < kept.length; a++) {
        row[a] = rows[r][kept[a]];
      }
      rows[r] = released;
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
