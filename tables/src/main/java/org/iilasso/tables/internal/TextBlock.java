package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Some whole lines of a file that a {@link TextIndex} covers: where they are, and their numbers.
 */
final class TextBlock {
  /** Each line has its number, its first byte, the one after its last, and its count of cells. */
  private static final int FIELDS = 4;

  final byte separator;

  private final Source source;
  private final long offset;
  private final int length;
  private final long checksum;
  private final int[] lines;

  /** The bytes of a gzipped file, in which no place can be found again quickly. */
  private final byte @Nullable [] kept;

  /** The {@link PlainNumber#shape} of each cell, line after line; empty until they are parsed. */
  byte[] shapes = {};

  double[] values = {};

  /** Collects the lines of one block. */
  static final class Builder {
    private final IntStream.Builder lines = IntStream.builder();

    void add(int number, int start, int end, int cells) {
      lines.add(number).add(start).add(end).add(cells);
    }
  }

  /** Takes the first so many of some bytes, which are at an offset in the file. */
  TextBlock(Source source, byte separator, long offset, byte[] bytes, int length, Builder found) {
    this.source = source;
    this.separator = separator;
    this.offset = offset;
    this.length = length;
    checksum = checksum(bytes);
    lines = found.lines.build().toArray();
    kept = source.isGzipped() ? ended(Arrays.copyOf(bytes, length + 1)) : null;
  }

  private long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }

  /** A line break after the last byte stops every loop, also where the file ends without one. */
  private byte[] ended(byte[] bytes) {
    bytes[length] = '\n';
    return bytes;
  }

  /** Returns its bytes and a line break, at the start of the given array if that has room. */
  byte[] bytes(byte @Nullable [] room) throws IOException {
    if (kept != null) {
      return kept;
    }
    // Blocks differ a little in length, and the next should fit too.
    byte[] bytes = room != null && room.length > length ? room : new byte[length + length / 8 + 1];
    source.read(offset, bytes, length);
    if (checksum(bytes) != checksum) {
      throw Source.changed();
    }
    return ended(bytes);
  }

  int lines() {
    return lines.length / FIELDS;
  }

  int number(int line) {
    return lines[FIELDS * line];
  }

  int start(int line) {
    return lines[FIELDS * line + 1];
  }

  int end(int line) {
    return lines[FIELDS * line + 2];
  }

  int cells(int line) {
    return lines[FIELDS * line + 3];
  }

  int cells() {
    return IntStream.range(0, lines()).map(this::cells).sum();
  }

  /** Returns the place after a cell, and after any quotation mark that closes it. */
  int endOfCell(byte[] bytes, int start, int lineEnd) {
    int at = start + 1;
    if (bytes[start] == '"') {
      while (bytes[at] != '"') {
        at++;
      }
      return at + 1;
    }
    for (at = start; at < lineEnd && bytes[at] != separator; ) {
      at++;
    }
    return at;
  }

  /** Returns the start of the cell that is so many after another. The line must have it. */
  int skip(byte[] bytes, int start, int cells) {
    int at = start;
    for (int left = cells; left > 0; at++) {
      for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
        long word = ByteWords.at(bytes, at);
        int separators = Long.bitCount(ByteWords.equalTo(word, separator));
        if (separators >= left || ByteWords.equalTo(word, (byte) '"') != 0) {
          break;
        }
        left -= separators;
      }
      while (bytes[at] != separator && bytes[at] != '"') {
        at++;
      }
      at = bytes[at] == '"' ? endOfCell(bytes, at, at) : at;
      left--;
    }
    return at;
  }

  /** Reads a cell as a number, and returns the place after it. */
  int parse(byte[] bytes, int start, int lineEnd, PlainNumber number) {
    boolean quoted = bytes[start] == '"';
    int end = number.read(bytes, quoted ? start + 1 : start);
    if (quoted ? bytes[end] == '"' : bytes[end] == separator || end == lineEnd) {
      return quoted ? end + 1 : end;
    }
    number.shape = PlainNumber.NONE;
    return endOfCell(bytes, start, lineEnd);
  }

  /** Reads every cell as a number, and keeps the results. */
  void parseAll(byte[] bytes) {
    shapes = new byte[cells()];
    values = new double[shapes.length];
    PlainNumber number = new PlainNumber();
    for (int line = 0, first = 0; line < lines(); first += cells(line++)) {
      parseLine(bytes, line, first, number);
    }
  }

  private void parseLine(byte[] bytes, int line, int first, PlainNumber number) {
    int end = end(line);
    for (int at = start(line), cell = first; at <= end; cell++) {
      at = parse(bytes, at, end, number) + 1;
      shapes[cell] = (byte) number.shape;
      values[cell] = number.value;
    }
  }
}
