package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.List;

/** The cells that a workbook stores, in either format. Rows and columns are counted from 0. */
interface Workbook {
  /** A sheet's name, and whether a user sees it. */
  record Sheet(String name, boolean visible) {}

  /** A range of merged cells, with both of its ends. */
  record Range(int top, int left, int bottom, int right) {}

  /** What is known about where a cell's value came from. */
  enum Origin {
    TYPED,
    CALCULATED,
    /** A formula's 0 or empty text, in a workbook that asks to be recalculated. */
    DOUBTFUL,
    UNCALCULATED
  }

  /** A value as it is stored, and the format that shows it. */
  record Cell(int column, String value, CellFormat format, Origin origin) {}

  /** Takes the rows in order. */
  interface Visitor {
    /** Returns whether to go on to the next row. */
    boolean visit(int row, List<Cell> cells) throws IOException;
  }

  List<Sheet> sheets();

  /** Returns true only for a sheet that has no merged cell and no doubtful formula. */
  default boolean isPlain(int sheet) throws IOException {
    return false;
  }

  /** Reads a sheet, and returns its merged ranges. They follow the rows, so read all of those. */
  List<Range> scan(int sheet, Visitor visitor) throws IOException;
}
