package org.iilasso.tables.internal;

/** Whether all rows have the same number of cells. The header may be one short, as R writes it. */
final class Widths {
  private int header;
  private int row;
  private boolean irregular;

  /** Takes the width of the next line that is not empty. */
  void add(int width) {
    if (header == 0) {
      header = width;
      irregular = width < 2;
    } else {
      row = row == 0 ? width : row;
      irregular |= width != row || width < header || width > header + 1;
    }
  }

  boolean haveFault() {
    return irregular;
  }

  boolean areRegular() {
    return !irregular && header > 0;
  }
}
