package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.ByteWords.ONES;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the lines of a simple UTF-8 file are, from one pass over its bytes. A file is simple if
 * quotation marks only enclose whole cells, and those hold no line break. Its later passes split
 * only what they need, and give the same cells as FastCSV.
 */
final class TextIndex {
  private static final int BLOCK = 1 << 18;
  private static final int LONGEST_LINE = 1 << 26;

  /** A core parses so many blocks in a row. */
  private static final int RUN = 8;

  /** Marks a byte that needs a closer look. A separator counts 1, and any other byte 0. */
  private static final byte SPECIAL = 2;

  /** The numbers are kept if the heap has so many bytes a cell, which is three times their own. */
  private static final int HEAP_FOR_A_CELL = 27;

  /** A gzipped file is kept unpacked, and may take one part in so many of the heap. */
  private static final int PARTS_OF_HEAP = 8;

  private final byte separator;
  private final boolean skipsDescriptions;
  private final byte[] kinds = new byte[256];
  private final List<TextBlock> blocks = new ArrayList<>();
  private final Widths widths = new Widths();
  private int number;

  /** The cells of the line that was last looked at. */
  private int cells;

  private TextIndex(Separator separator, boolean skipsDescriptions) {
    this.separator = (byte) separator.character;
    this.skipsDescriptions = skipsDescriptions;
    for (char c : (separator == Separator.SPACE ? "\n\r\"'\t " : "\n\r\"'").toCharArray()) {
      kinds[c] = SPECIAL;
    }
    kinds[this.separator] = separator == Separator.SPACE ? SPECIAL : 1;
  }

  /**
   * Returns the index, or null if the file is not simple.
   *
   * @param skipsDescriptions whether to pass over the lines with which a GEO series is described
   */
  static @Nullable TextIndex of(Source source, Separator separator, boolean skipsDescriptions)
      throws IOException {
    TextIndex index = new TextIndex(separator, skipsDescriptions);
    try (InputStream in = source.open()) {
      return index.read(source, in) ? index : null;
    }
  }

  private boolean read(Source source, InputStream in) throws IOException {
    long most =
        source.isGzipped() ? Runtime.getRuntime().maxMemory() / PARTS_OF_HEAP : Long.MAX_VALUE;
    byte[] bytes = new byte[BLOCK + 1];
    int filled = 0;
    for (long offset = 0; offset < most && bytes.length < LONGEST_LINE; ) {
      filled += in.readNBytes(bytes, filled, bytes.length - 1 - filled);
      boolean last = filled < bytes.length - 1;
      bytes[filled] = '\n';
      int length = filled;
      while (!last && length > 0 && bytes[length - 1] != '\n') {
        length--;
      }
      boolean marked = offset == 0 && Arrays.equals(bytes, 0, 3, new byte[] {-17, -69, -65}, 0, 3);
      TextBlock.Builder lines = new TextBlock.Builder();
      if (!findLines(bytes, marked ? 3 : 0, length, lines)) {
        return false;
      }
      blocks.add(new TextBlock(source, separator, offset, bytes, length, lines));
      if (last) {
        return true;
      }
      offset += length;
      filled -= length;
      System.arraycopy(bytes, length, bytes, 0, filled);
      bytes = length == 0 ? Arrays.copyOf(bytes, 2 * filled + 1) : bytes;
    }
    return false;
  }

  private boolean findLines(byte[] bytes, int from, int to, TextBlock.Builder lines) {
    for (int start = from; start < to; ) {
      boolean skipped = skipsDescriptions && bytes[start] == '!';
      int end = skipped ? endOfDescription(bytes, start) : endOfLine(bytes, start);
      if (end < 0 || (bytes[end] == '\r' && bytes[end + 1] != '\n')) {
        return false;
      }
      number++;
      if (end > start && !skipped) {
        if (cells > Limits.COLUMNS || mayHaveLongCell(bytes, start, end)) {
          return false;
        }
        widths.add(cells);
        lines.add(number, start, end, cells);
      }
      start = end + (bytes[end] == '\r' ? 2 : 1);
    }
    return true;
  }

  private static int endOfDescription(byte[] bytes, int start) {
    int at = start;
    while (bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  /** Counts a line's cells, and returns where it ends, or -1 if it is not simple. */
  private int endOfLine(byte[] bytes, int start) {
    int count = 1;
    for (int at = start; at >= 0; at = pastSpecial(bytes, start, at)) {
      for (; at + Long.BYTES <= bytes.length && separator != ' '; at += Long.BYTES) {
        long word = ByteWords.at(bytes, at);
        long separators = ByteWords.equalTo(word, separator);
        // Every special byte is below '(', and this may only raise a false alarm.
        if (((word - ONES * '(') & ~word & ~separators & ONES << 7) != 0) {
          break;
        }
        count += Long.bitCount(separators);
      }
      for (; kinds[bytes[at] & 0xFF] != SPECIAL; at++) {
        count += kinds[bytes[at] & 0xFF];
      }
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        cells = count;
        return at;
      }
      count += bytes[at] == separator ? 1 : 0;
    }
    return -1;
  }

  /** Returns the place after a quoted cell, an apostrophe or a separating space, or else -1. */
  private int pastSpecial(byte[] bytes, int start, int at) {
    boolean startsCell = at == start || bytes[at - 1] == separator;
    if (bytes[at] != '"') {
      boolean simple = bytes[at] == '\'' || (bytes[at] == ' ' && !endsCell(bytes[at + 1]));
      return simple && !startsCell ? at + 1 : -1;
    }
    int close = at + 1;
    while (bytes[close] != '"' && bytes[close] != '\n' && bytes[close] != '\r') {
      close++;
    }
    boolean whole = startsCell && bytes[close] == '"' && endsCell(bytes[close + 1]);
    return whole && close - at <= Limits.CELL_LENGTH ? close + 1 : -1;
  }

  private boolean endsCell(byte next) {
    return next == separator || next == '\n' || next == '\r';
  }

  /** A cell beyond the limit would cover one whole stretch of half that length. */
  private boolean mayHaveLongCell(byte[] bytes, int start, int end) {
    int stretch = Limits.CELL_LENGTH / 2;
    for (int from = start; from + stretch <= end; from += stretch) {
      int at = from;
      while (at < from + stretch && bytes[at] != separator) {
        at++;
      }
      if (at == from + stretch) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether all rows have the same number of cells. */
  boolean isRegular() {
    return widths.areRegular();
  }

  /** Reads all cells as numbers, on every core, unless the heap is too small to keep them. */
  void parseAll() throws IOException {
    long all = blocks.stream().mapToLong(TextBlock::cells).sum();
    if (all * HEAP_FOR_A_CELL < Runtime.getRuntime().maxMemory()) {
      try {
        IntStream.rangeClosed(0, (blocks.size() - 1) / RUN).parallel().forEach(this::parseRun);
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  private void parseRun(int run) {
    try {
      BlockBytes bytes = null;
      for (TextBlock block : blocks.subList(run * RUN, Math.min(blocks.size(), (run + 1) * RUN))) {
        bytes = bytes == null ? new BlockBytes(block) : bytes.then(block);
        block.parseAll(bytes.get());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Takes whether the file keeps a specification, in which a first cell's quotes show intent. */
  void scan(Lines.Visitor visitor, boolean regular) throws IOException {
    BlockBytes bytes = null;
    for (TextBlock block : blocks) {
      bytes = bytes == null ? new BlockBytes(block) : bytes.then(block);
      for (int line = 0, first = 0; line < block.lines(); first += block.cells(line++)) {
        ByteCells own = new ByteCells(bytes, line, first);
        int at = block.number(line);
        Line next = Line.ofText(at, at, own, regular && own.startsQuoted());
        if (!next.first().isEmpty() && !visitor.visit(next)) {
          return;
        }
      }
    }
  }
}
