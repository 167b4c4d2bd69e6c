package org.iilasso.tables.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the line of column names from titles above it and from data below it. */
final class Header {
  private static final Pattern CENSORED = Pattern.compile("[<>≤≥~].*\\d.*");

  private static final int SAMPLED_COLUMNS = 50;

  private Header() {}

  /**
   * Returns the line of names, or null if the table has none.
   *
   * @param expected the keys of names that the header is known to hold, if any
   */
  static @Nullable Line find(Opening opening, Set<String> expected) {
    List<Line> lines = opening.lines();
    int data = 0;
    while (data < lines.size() && !opening.looksLikeData(lines.get(data))) {
      data++;
    }
    Line best = null;
    for (Line line : lines.subList(0, data)) {
      boolean wideEnough =
          2 * line.filled() >= opening.width() && (line.filled() > 1 || opening.width() <= 2);
      if (wideEnough
          && !isComment(line, opening)
          && (best == null
              || (replaces(line, best, opening)
                  && (holdsExpected(line, expected) || !namesAll(best, expected, opening))))) {
        best = line;
      }
    }
    Line next = data < lines.size() ? lines.get(data) : null;
    boolean complete =
        best != null
            && best.extent() >= opening.width() - 1
            && 4 * spans(best) >= 3L * (opening.width() - 1);
    if (next != null
        && !complete
        && (holdsExpected(next, expected) || namesAreNumbers(next, opening))) {
      return next;
    }
    return best == null || (!holdsExpected(best, expected) && isRowOfLabels(best, opening))
        ? null
        : best;
  }

  /** Counts a line's filled cells. In a sheet, a group's name that is merged across counts once. */
  private static long spans(Line line) {
    return IntStream.range(0, line.extent())
        .filter(c -> !line.cell(c).isEmpty())
        .filter(c -> line.isText() || c == 0 || !line.cell(c).equals(line.cell(c - 1)))
        .count();
  }

  /** NumPy and others put a comment sign before the header, which is then the last comment. */
  private static boolean isComment(Line line, Opening opening) {
    if (!line.startsAsComment()) {
      return false;
    }
    List<Line> below = opening.below(line);
    boolean aboveData = !below.isEmpty() && opening.looksLikeData(below.get(0));
    int names =
        line.extent() - (line.cell(0).equals("#") && line.extent() > opening.width() ? 1 : 0);
    return names != opening.width() || !(aboveData || line.cell(0).equals("#"));
  }

  /** The header has more different texts than a title, a row of group names or a row of units. */
  private static boolean replaces(Line later, Line earlier, Opening opening) {
    // Export details can be as wide as the table, but they hold values or are set apart from it.
    boolean details =
        earlier.cells().stream().anyMatch(Cells::isValue)
            || earlier.cell(0).endsWith(":")
            || later.number() > earlier.end() + 1;
    if (details && !opening.holdsNoValues() && isAllNames(later, opening)) {
      return true;
    }
    if (earlier.extent() >= opening.width() - 1
        && earlier.filled() >= opening.width() - 1
        && earlier.filled() > 1
        && texts(earlier) == earlier.filled()
        && earlier.extent() >= later.extent()) {
      return false;
    }
    boolean namesEveryColumn =
        opening.holdsNoValues()
            && earlier.extent() >= opening.width()
            && earlier.filled() >= opening.width() - 1;
    return !namesEveryColumn
        && (texts(later) > texts(earlier)
            || (texts(later) == texts(earlier) && later.filled() > earlier.filled()));
  }

  /** Returns whether a line has a different text in every column, none of which is a label. */
  private static boolean isAllNames(Line line, Opening opening) {
    return texts(line) >= opening.width()
        && line.cells().stream().noneMatch(cell -> Cells.isValue(cell) || isCensored(cell))
        && IntStream.range(0, Math.min(line.extent(), SAMPLED_COLUMNS))
            .noneMatch(c -> Cells.isText(line.cell(c)) && opening.recurs(line, c));
  }

  /** Returns whether a line as wide as the table has all of some names that are known to be its. */
  private static boolean namesAll(Line line, Set<String> expected, Opening opening) {
    return !expected.isEmpty()
        && line.filled() >= opening.width()
        && line.cells().stream().map(Cells::key).toList().containsAll(expected);
  }

  private static long texts(Line line) {
    return line.cells().stream()
        .filter(cell -> !cell.isEmpty() && !Cells.isMissingNumber(cell))
        .distinct()
        .count();
  }

  private static boolean holdsExpected(Line line, Set<String> expected) {
    if (expected.isEmpty()) {
      return false;
    }
    // One number may equal a name by chance, but not all of them.
    Set<String> found =
        line.cells().stream()
            .map(Cells::key)
            .filter(expected::contains)
            .collect(Collectors.toSet());
    return found.size() == expected.size() || found.stream().anyMatch(Cells::isText);
  }

  /** Recognises a first row of data by its labels, which come again below it. */
  private static boolean isRowOfLabels(Line line, Opening opening) {
    int[] labels =
        IntStream.range(0, line.extent())
            .filter(c -> !opening.holdsValues(c) && Cells.isText(line.cell(c)))
            .limit(SAMPLED_COLUMNS)
            .toArray();
    boolean namesValues =
        IntStream.range(0, line.extent())
            .anyMatch(c -> opening.holdsValues(c) && Cells.isText(line.cell(c)));
    return !namesValues
        && 2 * Arrays.stream(labels).filter(c -> opening.recurs(line, c)).count() > labels.length;
  }

  /** Recognises a header of wavelengths, years or sample numbers. */
  private static boolean namesAreNumbers(Line line, Opening opening) {
    boolean textAboveValues =
        IntStream.range(0, line.extent())
            .anyMatch(
                c ->
                    opening.holdsValues(c)
                        && Cells.isText(line.cell(c))
                        && !isCensored(line.cell(c)));
    List<Line> below = opening.below(line);
    return textAboveValues
        || Identifiers.isNameOfIdentifier(line.first())
        || Orientation.isNameOfFeatures(line.first())
        || IntStream.range(0, line.extent()).anyMatch(c -> namesLabels(line, c, opening))
        || (isScale(line) && (below.isEmpty() || !isScale(below.get(0))));
  }

  /** Returns whether a cell stands above a few labels, and is none of them. */
  private static boolean namesLabels(Line line, int column, Opening opening) {
    if (opening.holdsValues(column)
        || !Cells.isText(line.cell(column))
        || opening.recurs(line, column)) {
      return false;
    }
    List<Line> below = opening.below(line);
    return 2 * below.stream().map(other -> other.cell(column)).distinct().count() <= below.size();
  }

  /** Returns whether the numbers of a line rise or fall in nearly even steps. */
  private static boolean isScale(Line line) {
    double[] numbers =
        line.cells().stream()
            .map(Numeral::of)
            .filter(Objects::nonNull)
            .mapToDouble(numeral -> numeral.value(false))
            .toArray();
    if (numbers.length < 3) {
      return false;
    }
    double step = numbers[1] - numbers[0];
    double tolerance = numbers.length < 8 ? 0 : Double.POSITIVE_INFINITY;
    return IntStream.range(1, numbers.length)
        .mapToDouble(i -> (numbers[i] - numbers[i - 1]) / step)
        .allMatch(ratio -> ratio > 0 && Math.abs(ratio - 1) <= tolerance);
  }

  /** Returns whether a cell is a bound on a number, such as {@code <0.3}. */
  static boolean isCensored(String cell) {
    return CENSORED.matcher(cell).matches();
  }
}
