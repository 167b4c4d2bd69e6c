package org.iilasso.tables.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.iilasso.tables.internal.Workbook.Cell;
import org.iilasso.tables.internal.Workbook.Range;

/** Gives the value of a merged cell to each cell of its range, during one pass down a sheet. */
final class MergedCells {
  private record Open(Range range, Cell value) {}

  private final Deque<Range> waiting;
  private final List<Open> open = new ArrayList<>();

  MergedCells(List<Range> ranges) {
    waiting =
        new ArrayDeque<>(ranges.stream().sorted(Comparator.comparingInt(Range::top)).toList());
  }

  /** Returns a row's cells, followed by those that the ranges put in their place. */
  List<Cell> fill(int row, List<Cell> cells) {
    open.removeIf(merged -> merged.range().bottom() < row);
    while (!waiting.isEmpty() && waiting.getFirst().top() <= row) {
      Range range = waiting.removeFirst();
      cells.stream()
          .filter(cell -> range.top() == row && cell.column() == range.left())
          .findFirst()
          .ifPresent(cell -> open.add(new Open(range, cell)));
    }
    long filled =
        open.isEmpty() ? 0 : cells.stream().filter(cell -> !cell.value().isEmpty()).count();
    // A row with nothing of its own is only the lower half of tall cells.
    if (filled == 0) {
      return cells;
    }
    List<Cell> all = new ArrayList<>(cells);
    for (Open merged : open) {
      Range range = merged.range();
      Cell cell = merged.value();
      // A title or a footnote is alone in its row, and stays one cell however wide it is.
      boolean title = filled == 1 && range.top() == row && !cell.format().showsNumber();
      int right = title ? range.left() : range.right();
      for (int c = range.left(); c <= right && all.size() < Limits.COLUMNS; c++) {
        all.add(new Cell(c, cell.value(), cell.format(), cell.origin()));
      }
    }
    return all;
  }
}
