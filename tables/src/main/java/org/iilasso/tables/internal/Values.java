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
  /** So many columns are written to the rows together, as one at a time would miss the cache. */
  private static final int BAND = 64;

  private final double[][] rows;
  private final int width;

  /** The position in a row of each column of the grid, or -1 if it was not chosen. */
  private final int[] positions;

  /** The same for the columns that need no more than a {@link PlainNumber}. */
  private final int[] plain;

  private final Column[] types;
  private final Cells cells;
  private final int naming;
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
    types = columns.values().toArray(Column[]::new);
    plain = new int[positions.length];
    Arrays.fill(plain, -1);
    this.cells = cells;
    this.naming = naming;
    BitSet wanted = new BitSet();
    int position = 0;
    for (int column : columns.keySet()) {
      if (column != naming && isPlain(types[position])) {
        plain[column] = position;
      }
      positions[column] = position++;
      wanted.set(column);
    }
    if (naming >= 0) {
      wanted.set(naming);
    }
    Reader reader = new Reader();
    grid.scan(wanted, reader);
    reader.flush();
  }

  /**
   * Copies runs of parsed numbers in small loops, which are compiled early, and converts the rest.
   */
  private final class Reader implements Grid.Visitor {
    /** Lines that are columns, which wait to be written to the rows. */
    private final List<double[]> band = new ArrayList<>();

    private final int[] bandPositions = new int[BAND];
    private int waiting;

    @Override
    public void visit(int row, int column, Line line, int index) {
      if (column == naming) {
        texts[row] = line.cell(index);
      }
      if (positions[column] >= 0) {
        rows[row][positions[column]] = convert(column, line, index);
      }
    }

    private double convert(int column, Line line, int index) {
      Column type = types[positions[column]];
      return isPlain(type) && cells.shape(line, index) != PlainNumber.NONE
          ? line.value(index)
          : value(type, cells, line, index);
    }

    @Override
    public void visitRow(int row, int[] columns, Line line) {
      ParsedCells parsed = cells.parsed(line);
      for (int t = parsed.copy(columns, 0, plain, rows[row]);
          t < columns.length;
          t = parsed.copy(columns, t + 1, plain, rows[row])) {
        visit(row, columns[t], line, columns[t]);
      }
    }

    @Override
    public void visitColumn(int column, Line line, int[] indices) throws IOException {
      if (plain[column] < 0) {
        Grid.Visitor.super.visitColumn(column, line, indices);
        return;
      }
      if (waiting == band.size()) {
        band.add(new double[rows.length]);
      }
      double[] values = band.get(waiting);
      ParsedCells parsed = cells.parsed(line);
      for (int row = parsed.gather(indices, 0, values);
          row < indices.length;
          row = parsed.gather(indices, row + 1, values)) {
        values[row] = convert(column, line, indices[row]);
      }
      bandPositions[waiting++] = plain[column];
      if (waiting == BAND) {
        flush();
      }
    }

    void flush() {
      double[][] lines = band.toArray(double[][]::new);
      for (int r = 0; r < rows.length && waiting > 0; r++) {
        double[] row = rows[r];
        for (int k = 0; k < waiting; k++) {
          row[bandPositions[k]] = lines[k][r];
        }
      }
      waiting = 0;
    }
  }

  private static boolean isPlain(Column type) {
    return type instanceof Column.Numbers numbers && !numbers.decimalComma();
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
