package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.internal.Workbook.Cell;
import org.iilasso.tables.internal.Workbook.Origin;
import org.iilasso.tables.internal.Workbook.Range;
import org.iilasso.tables.internal.Workbook.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook, as the sheet shows them. */
final class WorkbookLines implements Lines {
  private final Workbook workbook;
  private final List<String> names;
  private final int sheet;
  private final List<Range> merged;

  /** The columns in which some formula has a real result, so that a 0 is one too. */
  private final BitSet calculated = new BitSet();

  WorkbookLines(Workbook workbook, TableOptions options, Notes notes) throws IOException {
    this.workbook = workbook;
    names = workbook.sheets().stream().map(Sheet::name).toList();
    String wanted = options.get(TableOption.SHEET);
    sheet = wanted.isEmpty() ? withTable(Precedent.of(options), notes) : named(wanted);
    if (sheet < 0) {
      throw new IOException(
          "The workbook has no sheet " + quote(wanted) + ". It has " + Phrases.some(names) + ".");
    }
    merged = workbook.isPlain(sheet) ? List.of() : workbook.scan(sheet, this::survey);
  }

  private boolean survey(int row, List<Cell> cells) {
    int[] columns =
        cells.stream()
            .filter(cell -> cell.origin() == Origin.CALCULATED && !calculated.get(cell.column()))
            .mapToInt(Cell::column)
            .toArray();
    // A program may work out a total itself, and still leave the formulas above it to the sheet.
    if (columns.length > 0 && !Body.isTotal(line(row, cells))) {
      IntStream.of(columns).forEach(calculated::set);
    }
    return true;
  }

  /** Returns the sheet of this name, or else of this number, or -1. */
  private int named(String wanted) {
    int match = names.stream().map(Cells::key).toList().indexOf(Cells.key(wanted));
    boolean numbered = wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size();
    return match < 0 && numbered ? Integer.parseInt(wanted) - 1 : match;
  }

  private int withTable(Precedent precedent, Notes notes) throws IOException {
    List<Integer> visible =
        IntStream.range(0, names.size())
            .filter(s -> workbook.sheets().get(s).visible())
            .boxed()
            .toList();
    if (visible.size() == 1) {
      return visible.get(0);
    }
    List<Integer> tables = new ArrayList<>();
    for (int candidate : visible) {
      int[] wide = {0};
      workbook.scan(candidate, (row, cells) -> line(row, cells).filled() < 2 || ++wide[0] < 3);
      if (wide[0] == 3) {
        tables.add(candidate);
      }
    }
    String usual = precedent.option(TableOption.SHEET);
    if (tables.size() != 1 && names.contains(usual)) {
      notes.add(precedent.note(TableOption.SHEET));
      return names.indexOf(usual);
    }
    if (tables.size() != 1) {
      throw new IOException(
          "The workbook has the sheets "
              + Phrases.some(tables.isEmpty() ? names : tables.stream().map(names::get).toList())
              + ". Choose one with -sheet NAME.");
    }
    int only = tables.get(0);
    notes.add(
        "Of " + visible.size() + " sheets, only " + quote(names.get(only)) + " holds a table.");
    return only;
  }

  @Override
  public String format() {
    return "workbook, sheet " + quote(names.get(sheet));
  }

  @Override
  public @Nullable Separator separator() {
    return null;
  }

  @Override
  public void scan(Visitor visitor) throws IOException {
    MergedCells ranges = new MergedCells(merged);
    workbook.scan(
        sheet,
        (row, cells) -> {
          Line line = line(row, ranges.fill(row, cells));
          return line.extent() == 0 || visitor.visit(line);
        });
  }

  private Line line(int row, List<Cell> stored) {
    List<String> cells = new ArrayList<>(stored.size());
    BitSet numbers = new BitSet();
    int uncalculated = -1;
    for (Cell cell : stored) {
      int column = cell.column();
      while (cells.size() <= column) {
        cells.add("");
      }
      boolean unknown =
          cell.origin() == Origin.UNCALCULATED
              || (cell.origin() == Origin.DOUBTFUL && !calculated.get(column));
      // A stand-in lets the row be told from a header. It is refused if it is part of the table.
      cells.set(column, unknown ? "0" : cell.format().show(cell.value()));
      numbers.set(column, cell.format().showsNumber());
      uncalculated = unknown && uncalculated < 0 ? column : uncalculated;
    }
    return Line.ofSheet(row + 1, cells, numbers, uncalculated);
  }
}
