package org.iilasso.tables.internal;

/**
 * The {@link PlainNumber}s of one line. Each loop takes a run of them, and returns the place of the
 * first cell that is something else.
 */
final class ParsedCells {
  static final ParsedCells NONE = new ParsedCells(new byte[0], new double[0], 0, 0);

  private final byte[] shapes;
  private final double[] values;
  private final int offset;
  private final int size;

  ParsedCells(byte[] shapes, double[] values, int offset, int size) {
    this.shapes = shapes;
    this.values = values;
    this.offset = offset;
    this.size = size;
  }

  int shape(int index) {
    return index < size ? shapes[offset + index] : PlainNumber.NONE;
  }

  /** Adds 1 to the count of each cell. */
  int count(int from, int[] counts) {
    int index = from;
    for (; index < counts.length && shape(index) != PlainNumber.NONE; index++) {
      counts[index]++;
    }
    return index;
  }

  /** Copies some cells to their positions in a row. A cell whose position is -1 ends the run. */
  int copy(int[] indices, int from, int[] positions, double[] row) {
    int t = from;
    for (;
        t < indices.length && positions[indices[t]] >= 0 && shape(indices[t]) != PlainNumber.NONE;
        t++) {
      row[positions[indices[t]]] = values[offset + indices[t]];
    }
    return t;
  }

  /** Copies some cells to the same places as their indices have. */
  int gather(int[] indices, int from, double[] out) {
    int t = from;
    for (; t < indices.length && shape(indices[t]) != PlainNumber.NONE; t++) {
      out[t] = values[offset + indices[t]];
    }
    return t;
  }
}
