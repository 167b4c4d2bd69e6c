package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** A table that has a line for each sample. */
record RowGrid(List<String> names, Body body) implements Grid {
  static RowGrid of(Lines lines, Head head, Predicate<Line> certain, Notes notes)
      throws IOException {
    return new RowGrid(
        head.names(), new Body(lines, head.pastUnits(certain, notes), certain, notes));
  }

  @Override
  public int rows() {
    return body.rows();
  }

  @Override
  public void scan(BitSet columns, Visitor visitor) throws IOException {
    int[] wanted = columns.stream().toArray();
    body.scan((row, line) -> visitor.visitRow(row, wanted, line));
  }
}
