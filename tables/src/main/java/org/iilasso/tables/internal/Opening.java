package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The first lines of a file, which show how wide its table is and which columns hold values. */
final class Opening {
  private static final int LINES = 1000;
  private static final int FEWEST_LINES = 6;
  private static final int CELLS = 300_000;
  private static final int TYPICAL_LINES = 40;

  private final List<Line> lines = new ArrayList<>();
  private final int width;
  private final BitSet valueColumns = new BitSet();

  /** Reads from the line with the given number on. */
  Opening(Lines source, int from) throws IOException {
    int[] cells = {0};
    source.scan(
        line -> {
          if (line.number() >= from) {
            lines.add(line);
            cells[0] += line.cells().size();
          }
          return lines.size() < LINES && (cells[0] < CELLS || lines.size() < FEWEST_LINES);
        });
    // Titles are at the top, and so the lower half is typical of the table.
    List<Line> typical = lines.stream().skip(lines.size() / 2).limit(TYPICAL_LINES).toList();
    int[] extents = typical.stream().mapToInt(Line::extent).sorted().toArray();
    width = extents.length == 0 ? 0 : extents[extents.length / 2];
    for (int c = 0; c < width; c++) {
      int values = 0;
      int texts = 0;
      for (Line line : typical) {
        if (line.hasValue(c)) {
          values++;
        } else if (Cells.isText(line.cell(c))) {
          texts++;
        }
      }
      valueColumns.set(c, values > 0 && values >= texts);
    }
  }

  List<Line> lines() {
    return lines;
  }

  List<Line> below(Line line) {
    return lines.stream().filter(other -> other.number() > line.number()).toList();
  }

  /** Returns the usual number of cells in a row. */
  int width() {
    return width;
  }

  /** Returns whether a column mostly holds numbers or dates. */
  boolean holdsValues(int column) {
    return valueColumns.get(column);
  }

  boolean holdsNoValues() {
    return valueColumns.isEmpty();
  }

  /** Returns whether a line has numbers or dates in most of the columns that hold them. */
  boolean looksLikeData(Line line) {
    long values = valueColumns.stream().filter(line::hasValue).count();
    return 2 * line.extent() > width && 2 * values > valueColumns.cardinality();
  }

  /** Returns whether a line's cell stands in the same column of a later line. */
  boolean recurs(Line line, int column) {
    return below(line).stream().anyMatch(other -> other.cell(column).equals(line.cell(column)));
  }
}
