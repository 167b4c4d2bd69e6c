package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * The top of a table.
 *
 * @param names a name for each column, which is empty where the file has none
 * @param header the line of names, or null if there is none
 * @param firstLine the number of the first line that can hold data
 * @param opening the first lines of the file
 */
record Head(List<String> names, @Nullable Line header, int firstLine, Opening opening) {
  private static final Pattern UNIT_OF_LABELS =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|units?:?|text|string|factor|date|[dmy]{2,4}[-/.][dmy/.-]+");

  /**
   * Finds the top of the table.
   *
   * @param expected the keys of names that the header is known to hold, if any
   */
  static Head of(Lines lines, TableOptions options, Set<String> expected, Notes notes)
      throws IOException {
    String given = options.get(TableOption.HEADER);
    int from = given.isEmpty() || given.equals("none") ? 0 : Integer.parseInt(given);
    Opening opening = new Opening(lines, from);
    if (from > 0 && (opening.lines().isEmpty() || opening.lines().get(0).number() != from)) {
      throw new IOException(
          "Option header: line " + from + " is blank or beyond the end of the file.");
    }
    if (opening.lines().isEmpty()) {
      throw new IOException("The file is empty.");
    }
    Line header =
        from > 0 ? opening.lines().get(0) : given.isEmpty() ? Header.find(opening, expected) : null;
    Line top = header != null ? header : firstRow(opening);
    List<Line> above =
        opening.lines().stream().filter(line -> line.number() < top.number()).toList();
    if (!above.isEmpty()) {
      notes.add(
          "Skipped "
              + Phrases.count(above.size(), "line")
              + " above the table, starting with "
              + quote(above.get(0).first())
              + ".");
    }
    if (header == null) {
      if (given.isEmpty()) {
        notes.add(
            "Found no header, so the columns are named by position. If "
                + top.where()
                + " holds names, add -header "
                + top.number()
                + ".");
      }
      int width =
          top.isText() ? Math.max(top.cells().size(), opening.width()) : widest(opening.lines());
      return new Head(Collections.nCopies(width, ""), null, top.number(), opening);
    }
    header.requireCalculated();
    boolean textAboveValues =
        IntStream.range(0, header.extent())
            .anyMatch(c -> opening.holdsValues(c) && Cells.isText(header.cell(c)));
    if (given.isEmpty() && !textAboveValues && opening.looksLikeData(header)) {
      notes.add(
          "Took "
              + header.where()
              + " for the header, although it holds numbers. If it is data, add -header none.");
    }
    return new Head(
        names(header, opening, lines.separator()), header, header.number() + 1, opening);
  }

  private static Line firstRow(Opening opening) {
    return opening.lines().stream()
        .filter(
            line ->
                !line.startsAsComment()
                    && (line.filled() > 1 || opening.width() == 1 || Cells.isValue(line.first())))
        .findFirst()
        .orElse(opening.lines().get(0));
  }

  private static int widest(List<Line> lines) {
    return lines.stream().mapToInt(Line::extent).max().orElse(0);
  }

  private static List<String> names(Line header, Opening opening, @Nullable Separator separator) {
    List<String> names = new ArrayList<>(header.cells());
    List<Line> rows =
        opening.below(header).stream()
            .filter(line -> !line.startsAsComment() && line.filled() > 1)
            .toList();
    if (names.get(0).equals("#")
        && header.startsAsComment()
        && names.size() > opening.width()
        && separator == Separator.SPACE) {
      names.remove(0);
    } else if (names.get(0).startsWith("# ") && header.isText() && header.startsAsComment()) {
      names.set(0, names.get(0).substring(2));
    }
    if (separator == null) {
      names.addAll(Collections.nCopies(Math.max(0, widest(rows) - names.size()), ""));
    } else if (lacksNameOfRowNames(names.size(), rows)
        && (names.size() > 1 || separator != Separator.COMMA)) {
      names.add(0, "");
    }
    return names;
  }

  /** R's write.table gives the column of row names no cell in the header. */
  private static boolean lacksNameOfRowNames(int names, List<Line> rows) {
    return widest(rows) == names + 1
        && rows.stream()
            .allMatch(
                line -> line.cells().size() > names && !line.cell(0).matches("-?\\d*[.,]\\d+"))
        && rows.stream().map(line -> line.cell(0)).distinct().count() == rows.size();
  }

  /** Returns the same head, past a row of units if one follows the header and is no certain row. */
  Head pastUnits(Predicate<Line> certain, Notes notes) {
    List<Line> rows = header == null ? List.of() : opening.below(header);
    if (rows.size() < 2 || !isUnits(rows.get(0)) || certain.test(rows.get(0))) {
      return this;
    }
    Line units = rows.get(0);
    notes.add(
        "Skipped "
            + units.where()
            + " as a row of units: "
            + Phrases.some(
                units.cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList())
            + ".");
    return new Head(names, header, units.number() + 1, opening);
  }

  /**
   * A row of units has text above the numbers, and nothing that could be a label above the labels.
   */
  private boolean isUnits(Line line) {
    boolean anyUnit = false;
    for (int c = 0; c < line.extent(); c++) {
      String cell = line.cell(c);
      // A name that is merged down over the row of units stands in both rows.
      boolean text = Cells.isText(cell) && !(c < names.size() && cell.equals(names.get(c)));
      boolean number = Cells.isValue(cell) && !cell.matches("\\(1\\)");
      if (number
          || Header.isCensored(cell)
          || (text && !opening.holdsValues(c) && !UNIT_OF_LABELS.matcher(cell).matches())) {
        return false;
      }
      anyUnit |= text && opening.holdsValues(c) && !opening.recurs(line, c);
    }
    // A dash stands for no unit.
    return anyUnit || line.cells().stream().allMatch(cell -> cell.matches("[-–—]?"));
  }
}
