package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The cells of one line of a {@link TextBlock}. It is split only as far as they are asked for. */
final class ByteCells extends AbstractList<String> implements RandomAccess {
  private static final int[] UNSPLIT = {};

  private final TextBlock block;
  private final BlockBytes source;
  private final int line;
  private final int size;

  /** The place of the line's first cell among those of the block. */
  private final int offset;

  /** The furthest cell that has been sought, and where it starts. */
  private int latest;

  private int latestStart;

  /** Where every cell starts, once one before the furthest has been sought. */
  private int[] starts = UNSPLIT;

  private @Nullable String first;
  private @Nullable PlainNumber number;

  /** The cell that {@link #number} was read from. */
  private int parsed = -1;

  ByteCells(BlockBytes source, int line, int offset) {
    this.source = source;
    block = source.block;
    latestStart = block.start(line);
    this.line = line;
    this.offset = offset;
    size = block.cells(line);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int index) {
    if (index == 0 && first != null) {
      return first;
    }
    byte[] bytes = source.get();
    int start = start(Objects.checkIndex(index, size));
    int quotes = bytes[start] == '"' ? 1 : 0;
    int length = block.endOfCell(bytes, start, block.end(line)) - start - 2 * quotes;
    String cell = Cells.clean(new String(bytes, start + quotes, length, UTF_8));
    first = index == 0 ? cell : first;
    return cell;
  }

  boolean startsQuoted() {
    return source.get()[block.start(line)] == '"';
  }

  private int start(int index) {
    if (index == 0) {
      return block.start(line);
    }
    if (starts.length > 0) {
      return starts[index];
    }
    byte[] bytes = source.get();
    int end = block.end(line);
    // Every line is asked for its last cell, which must not split all of it.
    if (index == size - 1 && bytes[end - 1] != '"') {
      int at = end;
      while (bytes[at - 1] != block.separator) {
        at--;
      }
      return at;
    }
    if (index >= latest) {
      latestStart = block.skip(bytes, latestStart, index - latest);
      latest = index;
      return latestStart;
    }
    starts = new int[size];
    starts[0] = block.start(line);
    for (int cell = 1; cell < size; cell++) {
      starts[cell] = block.endOfCell(bytes, starts[cell - 1], end) + 1;
    }
    return starts[index];
  }

  ParsedCells parsed() {
    return new ParsedCells(block.shapes, block.values, offset, block.shapes.length > 0 ? size : 0);
  }

  /** Returns a cell's {@link PlainNumber#shape}. */
  int shape(int index) {
    return block.shapes.length > 0 ? block.shapes[offset + index] : parse(index).shape;
  }

  /** Returns the value of a cell that has a shape. */
  double value(int index) {
    return block.values.length > 0 ? block.values[offset + index] : parse(index).value;
  }

  private PlainNumber parse(int index) {
    number = number == null ? new PlainNumber() : number;
    if (parsed != index) {
      block.parse(source.get(), start(index), block.end(line), number);
      parsed = index;
    }
    return number;
  }
}
