package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cleaned cells of one record of a text file, or one row of a worksheet. */
final class Line {
  private final int number;
  private final int end;
  private final List<String> cells;
  private final @Nullable ByteCells bytes;
  private final @Nullable BitSet storedNumbers;
  private final int uncalculated;
  private final boolean startsQuoted;

  /**
   * Takes the cells of the line with this number, counted from 1.
   *
   * @param storedNumbers the cells that the file stores as numbers, which are written with a
   *     decimal point whatever the user's locale; null for a text file
   */
  Line(int number, List<String> cells, @Nullable BitSet storedNumbers) {
    this(number, number, cells, storedNumbers, -1, false);
  }

  private Line(
      int number,
      int end,
      List<String> cells,
      @Nullable BitSet storedNumbers,
      int uncalculated,
      boolean startsQuoted) {
    this.number = number;
    this.end = end;
    this.cells = cells;
    bytes = cells instanceof ByteCells plain ? plain : null;
    this.storedNumbers = storedNumbers;
    this.uncalculated = uncalculated;
    this.startsQuoted = startsQuoted;
  }

  /** Returns a record of a text file. A first cell in quotes is a comment only if it is alone. */
  static Line ofText(int number, int end, List<String> cells, boolean startsQuoted) {
    return new Line(number, end, cells, null, -1, startsQuoted);
  }

  /** Returns a row of a worksheet, given its first formula without a result, or -1. */
  static Line ofSheet(int number, List<String> cells, BitSet storedNumbers, int uncalculated) {
    return new Line(number, number, cells, storedNumbers, uncalculated, false);
  }

  int number() {
    return number;
  }

  /** Returns the number of the line on which the record ends, as a cell may hold line breaks. */
  int end() {
    return end;
  }

  /** Returns the line's place for a message. */
  String where() {
    return where(isText(), number);
  }

  static String where(boolean isText, int number) {
    return (isText ? "line " : "row ") + number;
  }

  boolean isText() {
    return storedNumbers == null;
  }

  List<String> cells() {
    return cells;
  }

  /** Returns a cell, which is empty beyond the line's end. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Returns a cell's {@link PlainNumber#shape}. Without one it may still be a {@link Numeral}. */
  int shape(int index) {
    return bytes != null && index < bytes.size() ? bytes.shape(index) : PlainNumber.NONE;
  }

  /** Returns whether a cell is a number or a date. */
  boolean hasValue(int index) {
    return shape(index) != PlainNumber.NONE || Cells.isValue(cell(index));
  }

  /** Returns the numbers that have been read already, which may be none. */
  ParsedCells parsed() {
    return bytes == null ? ParsedCells.NONE : bytes.parsed();
  }

  /** Returns the value of a cell that has a {@link #shape}. */
  double value(int index) {
    return Objects.requireNonNull(bytes).value(index);
  }

  boolean isStoredNumber(int index) {
    return storedNumbers != null && storedNumbers.get(index);
  }

  boolean isCalculated() {
    return uncalculated < 0;
  }

  /** Refuses a line of the table that has a formula without a result. Totals below it may. */
  void requireCalculated() throws IOException {
    if (!isCalculated()) {
      StringBuilder letters = new StringBuilder();
      for (int c = uncalculated; c >= 0; c = c / 26 - 1) {
        letters.insert(0, (char) ('A' + c % 26));
      }
      throw new IOException(
          "Cell "
              + letters
              + number
              + " holds a formula that was never calculated. Open the workbook in a spreadsheet,"
              + " have it recalculated, and save it.");
    }
  }

  /** Returns a line of only the cells at these indices. */
  Line select(int[] indices) {
    BitSet stored = new BitSet();
    IntStream.range(0, indices.length).filter(i -> isStoredNumber(indices[i])).forEach(stored::set);
    return new Line(
        number, Arrays.stream(indices).mapToObj(this::cell).toList(), isText() ? null : stored);
  }

  /** Returns the same line with one cell emptied. */
  Line without(int index) {
    return with(index, "");
  }

  /** Returns the same line with another text in one cell. */
  Line with(int index, String text) {
    List<String> edited = new ArrayList<>(cells);
    if (index < edited.size()) {
      edited.set(index, text);
    }
    return new Line(number, end, edited, storedNumbers, uncalculated, startsQuoted);
  }

  boolean startsWith(List<String> names) {
    return cells.size() > names.size() && cells.subList(0, names.size()).equals(names);
  }

  /** Returns the number of cells up to the last that is not empty. */
  int extent() {
    int extent = cells.size();
    while (extent > 0
        && parsed().shape(extent - 1) == PlainNumber.NONE
        && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** Returns the number of cells that are not empty. */
  int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Returns the first cell that is not empty. */
  String first() {
    for (int c = 0; c < cells.size(); c++) {
      String cell = cells.get(c);
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  /** Returns whether it starts as a comment or a code fence does, unlike #N/A or sample #12. */
  boolean startsAsComment() {
    String start = startsQuoted && filled() > 1 ? "" : cell(0);
    return start.startsWith("```")
        || (start.startsWith("#") && !Cells.isSpreadsheetError(start) && !start.matches("#\\d+"));
  }
}
