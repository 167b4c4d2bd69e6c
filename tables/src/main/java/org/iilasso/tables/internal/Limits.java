package org.iilasso.tables.internal;

import java.io.IOException;

/** Bounds far above real use, which stop a damaged file before it exhausts the machine. */
final class Limits {
  static final int COLUMNS = 2_000_000;
  static final int CELL_LENGTH = 100_000;
  static final long UNPACKED_BYTES = 16L << 30;

  private Limits() {}

  static IOException tooManyColumns() {
    return new IOException(
        "The table has more than the limit of " + Phrases.count(COLUMNS, "column") + ".");
  }

  static String longCell() {
    return "a cell of more than the limit of " + Phrases.count(CELL_LENGTH, "character");
  }

  static IOException tooLarge(long limit) {
    return new IOException(
        "The file unpacks to more than the limit of " + Phrases.count(limit, "byte") + ".");
  }

  /** Refuses a table whose numbers alone would not fit in the heap. */
  static void checkHeap(long rows, long columns) throws IOException {
    long megabytes = (rows * columns * Double.BYTES) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (megabytes > heap) {
      throw new IOException(
          "The table's "
              + Phrases.count(rows * columns, "value")
              + " take "
              + megabytes
              + " MB, but Java may use only "
              + heap
              + " MB. Start Java with -Xmx"
              + 3 * megabytes
              + "m or more.");
    }
  }
}
