package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook, which fastexcel streams. */
final class WorkbookLines implements Lines {
  /** Quoted text, escaped characters, colours and locales in a number format. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*\\]");

  /** Excel shows no more digits than these. Any further ones are rounding noise. */
  private static final MathContext PRECISION = new MathContext(15);

  private enum Style {
    NUMBER,
    PERCENT,
    DATE
  }

  private final Path file;
  private final ReadingOptions reading;
  private final Map<String, Style> styles = new HashMap<>();
  private final String sheet;

  WorkbookLines(Source source, TableOptions options, Notes notes) throws IOException {
    file = source.file();
    reading = new ReadingOptions(checkArchive(source), false);
    List<Sheet> sheets;
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), reading)) {
      sheets = workbook.getSheets().toList();
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
    sheet =
        options.has(TableOption.SHEET)
            ? named(sheets, options.get(TableOption.SHEET))
            : withTable(sheets, notes);
  }

  /** Checks the unpacked size, and returns whether the workbook has number formats. */
  private static boolean checkArchive(Source source) throws IOException {
    try (ZipFile zip = new ZipFile(source.file().toFile())) {
      if (zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum()
          > (double) source.unpackedLimit()) {
        throw Limits.tooLarge(source.unpackedLimit());
      }
      return zip.stream().anyMatch(entry -> entry.getName().endsWith("/styles.xml"));
    } catch (ZipException | EOFException e) {
      throw unreadable(e);
    }
  }

  private static IOException unreadable(Exception cause) {
    return new IOException(
        "The file is a damaged workbook, or another kind of zip archive. Save the table as an .xlsx"
            + " workbook or as CSV.",
        cause);
  }

  private static String named(List<Sheet> sheets, String wanted) throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    Optional<String> match =
        names.stream().filter(name -> Cells.key(name).equals(Cells.key(wanted))).findFirst();
    if (match.isPresent()) {
      return match.get();
    }
    if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size()) {
      return names.get(Integer.parseInt(wanted) - 1);
    }
    throw new IOException(
        "The workbook has no sheet " + quote(wanted) + ". It has " + Phrases.some(names) + ".");
  }

  private String withTable(List<Sheet> sheets, Notes notes) throws IOException {
    List<String> visible =
        sheets.stream()
            .filter(
                s ->
                    s.getVisibility() != SheetVisibility.HIDDEN
                        && s.getVisibility() != SheetVisibility.VERY_HIDDEN)
            .map(Sheet::getName)
            .toList();
    if (visible.size() == 1) {
      return visible.get(0);
    }
    List<String> tables = new ArrayList<>();
    for (String name : visible) {
      List<Line> wide = new ArrayList<>();
      scan(name, line -> line.filled() < 2 || (wide.add(line) && wide.size() < 3));
      if (wide.size() == 3) {
        tables.add(name);
      }
    }
    if (tables.size() != 1) {
      throw new IOException(
          "The workbook has the sheets "
              + Phrases.some(tables.isEmpty() ? visible : tables)
              + ". Choose one with -sheet NAME.");
    }
    notes.add("Of " + visible.size() + " sheets, only " + quote(tables.get(0)) + " holds a table.");
    return tables.get(0);
  }

  @Override
  public String format() {
    return "workbook, sheet " + quote(sheet);
  }

  @Override
  public @Nullable Separator separator() {
    return null;
  }

  @Override
  public void scan(Visitor visitor) throws IOException {
    scan(sheet, visitor);
  }

  private void scan(String name, Visitor visitor) throws IOException {
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), reading);
        Stream<Row> stream = rows(workbook, name)) {
      Iterator<Row> rows = stream.iterator();
      for (Line line = next(rows, 0); line != null; line = next(rows, line.number())) {
        if (line.extent() > 0 && !visitor.visit(line)) {
          return;
        }
      }
    }
  }

  private static Stream<Row> rows(ReadableWorkbook workbook, String name) throws IOException {
    try {
      return workbook.findSheet(name).orElseThrow().openStream();
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
  }

  private @Nullable Line next(Iterator<Row> rows, int previous) throws IOException {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      Row row = rows.next();
      List<String> cells = new ArrayList<>(row.getCellCount());
      BitSet numbers = new BitSet();
      for (Cell cell : row) {
        numbers.set(
            cells.size(),
            cell != null && cell.getValue() instanceof BigDecimal && style(cell) != Style.DATE);
        cells.add(cell == null ? "" : text(cell));
      }
      // Some programs leave out the row numbers.
      return new Line(Math.max(previous + 1, row.getRowNum()), cells, numbers);
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** Returns a cell as its sheet shows it, but without rounding. */
  private String text(Cell cell) throws IOException {
    if (cell.getFormula() != null && cell.getRawValue() == null) {
      throw new IOException(
          "Cell "
              + cell.getAddress()
              + " holds a formula that was never calculated. Open the workbook in a spreadsheet and"
              + " save it.");
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return switch (style(cell)) {
        case DATE -> cell.asDate().toString().replaceFirst("T00:00$", "");
        case PERCENT -> digits(number.scaleByPowerOfTen(2)) + "%";
        case NUMBER -> digits(number);
      };
    }
    if (cell.getText().length() > Limits.CELL_LENGTH) {
      throw new IOException(
          "Cell "
              + cell.getAddress()
              + " has more than the limit of "
              + Phrases.count(Limits.CELL_LENGTH, "character")
              + ".");
    }
    return cell.getValue() instanceof Boolean
        ? cell.getText().toUpperCase(Locale.ROOT)
        : Cells.clean(cell.getText());
  }

  private static String digits(BigDecimal number) {
    BigDecimal shown = number.round(PRECISION).stripTrailingZeros();
    return Math.abs(shown.scale()) < 25 ? shown.toPlainString() : shown.toString();
  }

  private Style style(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (format == null) {
      // These built-in formats are the dates of East Asian editions, whose patterns are not stored.
      boolean date = id != null && ((id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58));
      return date ? Style.DATE : Style.NUMBER;
    }
    return styles.computeIfAbsent(
        format,
        unused -> {
          String code = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
          return code.contains("%")
              ? Style.PERCENT
              : code.matches(".*(yy|d.*m|m.*d).*") ? Style.DATE : Style.NUMBER;
        });
  }
}
