package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measurements, followed by columns that describe their samples.
 *
 * @param descriptions the line of each sample, whose cells go with {@code describedBy}
 */
record JoinedGrid(
    Grid measured, List<String> sampleNames, List<String> describedBy, List<Line> descriptions)
    implements Grid {
  @Override
  public List<String> names() {
    return Stream.concat(measured.names().stream(), describedBy.stream()).toList();
  }

  @Override
  public int rows() {
    return measured.rows();
  }

  @Override
  public boolean isTransposed() {
    return measured.isTransposed();
  }

  @Override
  public int measurements() {
    return measured.names().size();
  }

  /** A description needs no pass over the measurements. */
  @Override
  public List<String> column(int wanted) throws IOException {
    return wanted < measurements()
        ? measured.column(wanted)
        : descriptions.stream().map(line -> line.cell(wanted - measurements())).toList();
  }

  @Override
  public void scan(BitSet columns, Visitor visitor) throws IOException {
    int own = measurements();
    measured.scan(columns.get(0, own), visitor);
    for (int column : columns.stream().filter(c -> c >= own).toArray()) {
      for (int row = 0; row < rows(); row++) {
        visitor.visit(row, column, descriptions.get(row), column - own);
      }
    }
  }
}
