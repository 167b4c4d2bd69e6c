package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A table with a row for each sample, whatever its shape in the file. */
interface Grid {
  /** Takes cells in any order. */
  interface Visitor {
    /** Takes the cell of a row and column, which is the one at {@code index} in {@code line}. */
    void visit(int row, int column, Line line, int index) throws IOException;

    /** Takes some columns of a line that is a row. */
    default void visitRow(int row, int[] columns, Line line) throws IOException {
      for (int column : columns) {
        visit(row, column, line, column);
      }
    }

    /** Takes a line that is a column, with the index of each row's cell. */
    default void visitColumn(int column, Line line, int[] indices) throws IOException {
      for (int row = 0; row < indices.length; row++) {
        visit(row, column, line, indices[row]);
      }
    }
  }

  /** Returns a name for each column, which is empty where the file has none. */
  List<String> names();

  int rows();

  /** Returns the samples' names if they are a header, and else nothing. */
  default List<String> sampleNames() {
    return List.of();
  }

  /** Returns whether the file has a column for each sample. */
  default boolean isTransposed() {
    return false;
  }

  /** Returns the number of columns before those that only describe the samples. */
  default int measurements() {
    return names().size();
  }

  /** Visits the cells of some columns. */
  void scan(BitSet columns, Visitor visitor) throws IOException;

  /** Returns the text of one column. */
  default List<String> column(int wanted) throws IOException {
    String[] cells = new String[rows()];
    Arrays.fill(cells, "");
    BitSet one = new BitSet();
    one.set(wanted);
    scan(one, (row, column, line, index) -> cells[row] = line.cell(index));
    return List.of(cells);
  }
}
