package org.iilasso.tables.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An .xls workbook of Excel 97 or later, which is a list of records ([MS-XLS], BIFF8). Its sheets
 * are small, and their cells may come in any order, so a sheet is read whole.
 */
final class XlsWorkbook implements Workbook {
  private static final int FORMULA = 0x06;
  private static final int EOF = 0x0A;
  private static final int DATE_1904 = 0x22;
  private static final int FILE_PASS = 0x2F;
  private static final int CONTINUE = 0x3C;
  private static final int WRITE_ACCESS = 0x5C;
  private static final int BOUND_SHEET = 0x85;
  private static final int MUL_RK = 0xBD;
  private static final int RICH_LABEL = 0xD6;
  private static final int XF = 0xE0;
  private static final int MERGE_CELLS = 0xE5;
  private static final int SST = 0xFC;
  private static final int LABEL_SST = 0xFD;
  private static final int NUMBER = 0x203;
  private static final int LABEL = 0x204;
  private static final int BOOL_ERR = 0x205;
  private static final int STRING = 0x207;
  private static final int INDEX = 0x20B;
  private static final int RK = 0x27E;
  private static final int FORMAT = 0x41E;
  private static final int BOF = 0x809;
  private static final int BIFF8 = 0x600;

  private static final Map<Integer, String> ERRORS =
      Map.of(0, "#NULL!", 7, "#DIV/0!", 15, "#VALUE!", 23, "#REF!", 29, "#NAME?", 36, "#NUM!");

  private final ByteBuffer in;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();

  /** Whether the file is signed as LibreOffice signs it, which calculates but writes no index. */
  private boolean byCalc;

  /** Where the current record ends. */
  private int end;

  XlsWorkbook(Source source) throws IOException {
    try (InputStream file = source.open()) {
      ByteBuffer stream = new CompoundFile(file.readAllBytes()).stream("Workbook");
      if (stream == null) {
        throw unsupported();
      }
      in = stream;
      readGlobals();
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  private void readGlobals() throws IOException {
    if (next() != BOF || word() != BIFF8) {
      throw unsupported();
    }
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    boolean from1904 = false;
    for (int type = next(); type != EOF; type = next()) {
      switch (type) {
        case FILE_PASS -> throw unsupported();
        case DATE_1904 -> from1904 = word() == 1;
        case WRITE_ACCESS -> byCalc = word() == 4 && string(4).equals("Calc");
        case FORMAT -> codes.put(word(), string(word()));
        case XF -> ids.add(in.getInt() >>> 16);
        case BOUND_SHEET -> {
          starts.add(in.getInt());
          boolean visible = (word() & 3) == 0;
          sheets.add(new Sheet(string(in.get() & 0xFF), visible));
        }
        case SST -> {
          in.getLong();
          while (in.position() < end || continues()) {
            strings.add(string(word()));
          }
        }
        default -> {}
      }
    }
    for (int id : ids) {
      formats.add(CellFormat.of(id, codes.get(id), from1904));
    }
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public List<Range> scan(int sheet, Visitor visitor) throws IOException {
    Page page = new Page();
    try {
      end = starts.get(sheet);
      // A chart in the sheet has its own beginning and end, and cells that copy the sheet's.
      int depth = 0;
      do {
        int type = next();
        depth += type == BOF ? 1 : type == EOF ? -1 : 0;
        if (depth == 1) {
          page.read(type);
        }
      } while (depth > 0);
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw damaged(e);
    }
    for (Map.Entry<Integer, List<Cell>> row : page.rows.entrySet()) {
      if (!visitor.visit(row.getKey(), row.getValue())) {
        break;
      }
    }
    return page.merged;
  }

  /** Collects the records of one sheet. */
  private final class Page {
    final Map<Integer, List<Cell>> rows = new TreeMap<>();
    final List<Range> merged = new ArrayList<>();
    private boolean indexed;
    private int row;
    private int column;

    void read(int type) {
      switch (type) {
        case INDEX -> indexed = true;
        case NUMBER -> add(place(), Double.toString(in.getDouble()), Origin.TYPED);
        case RK -> add(place(), rk(), Origin.TYPED);
        case MUL_RK -> {
          add(place(), rk(), Origin.TYPED);
          for (column++; in.position() + 2 < end; column++) {
            add(format(), rk(), Origin.TYPED);
          }
        }
        case LABEL_SST -> add(placeOfText(), strings.get(in.getInt()), Origin.TYPED);
        case LABEL, RICH_LABEL -> add(placeOfText(), string(word()), Origin.TYPED);
        case BOOL_ERR -> add(placeOfText(), logical(in.get(), in.get() != 0), Origin.TYPED);
        case FORMULA -> formula(place(), in.getLong(), word());
        case STRING -> add(CellFormat.TEXT, string(word()), Origin.CALCULATED);
        case MERGE_CELLS -> {
          for (int count = word(); count > 0; count--) {
            int top = word();
            int bottom = word();
            merged.add(new Range(top, word(), bottom, word()));
          }
        }
        default -> {}
      }
    }

    /** A result is a number, unless it ends in 0xFFFF. A text follows in a record of its own. */
    private void formula(CellFormat format, long result, int flags) {
      // A library that calculates nothing asks for that to be done on loading, or writes no index.
      boolean doubtful = indexed ? (flags & 2) != 0 : !byCalc;
      Origin blank = doubtful ? Origin.DOUBTFUL : Origin.CALCULATED;
      int kind = (int) result & 0xFF;
      if (result >>> 48 != 0xFFFF) {
        String number = Double.toString(Double.longBitsToDouble(result));
        add(format, number, result == 0 ? blank : Origin.CALCULATED);
      } else if (kind == 3) {
        add(CellFormat.TEXT, "", blank);
      } else if (kind != 0) {
        add(CellFormat.TEXT, logical((byte) (result >> 16), kind == 2), Origin.CALCULATED);
      }
    }

    /** Reads the place with which a cell's record starts, and returns the format that follows. */
    private CellFormat place() {
      row = word();
      column = word();
      return format();
    }

    private CellFormat placeOfText() {
      place();
      return CellFormat.TEXT;
    }

    private CellFormat format() {
      int style = word();
      return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    private void add(CellFormat format, String value, Origin origin) {
      rows.computeIfAbsent(row, unused -> new ArrayList<>())
          .add(new Cell(column, value, format, origin));
    }
  }

  private static String logical(int code, boolean error) {
    return error ? ERRORS.getOrDefault(code, "#N/A") : code == 0 ? "FALSE" : "TRUE";
  }

  /** Reads a number of 30 bits: a whole one or the top of a double, and perhaps in hundredths. */
  private String rk() {
    int bits = in.getInt();
    double value = (bits & 2) != 0 ? bits >> 2 : Double.longBitsToDouble((long) (bits & ~3) << 32);
    return Double.toString((bits & 1) != 0 ? value / 100 : value);
  }

  /** Moves into the next record, and returns its type. */
  private int next() {
    in.position(end);
    int type = word();
    end = word() + in.position();
    return type;
  }

  /** Moves into the next record if that continues the current one. */
  private boolean continues() {
    return in.getShort(end) == CONTINUE && next() == CONTINUE;
  }

  private int word() {
    return in.getShort() & 0xFFFF;
  }

  /** Reads a string. Each record that it spans says anew whether its characters take two bytes. */
  private String string(int length) {
    int flags = in.get();
    int fonts = (flags & 8) != 0 ? 4 * word() : 0;
    int phonetics = (flags & 4) != 0 ? in.getInt() : 0;
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      flags = in.position() == end && continues() ? in.get() : flags;
      text[i] = (char) ((flags & 1) != 0 ? word() : in.get() & 0xFF);
    }
    for (int rest = fonts + phonetics; rest > 0; rest--) {
      if (in.position() == end && !continues()) {
        break;
      }
      in.get();
    }
    return new String(text);
  }

  private static IOException unsupported() {
    return new IOException(
        "The file has a password, or is no workbook of Excel 97 or later. Save the table as an"
            + " .xlsx workbook without a password, or as CSV.");
  }

  private static IOException damaged(RuntimeException cause) {
    return new IOException(
        "The file is a damaged .xls workbook, or is cut short. Copy or download it again.", cause);
  }
}
