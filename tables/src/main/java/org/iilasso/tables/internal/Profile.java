package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.iilasso.tables.internal.DateText.Order;
import org.iilasso.tables.internal.Numeral.Mark;

/** What the cells of one column hold, with an example of each kind for messages. */
final class Profile {
  /** A cell and its place. */
  record Example(String cell, boolean isText, int line) {
    Example(Line line, int index) {
      this(line.cell(index), line.isText(), line.number());
    }

    String where() {
      return Line.where(isText, line);
    }

    String describe() {
      return quote(cell) + " in " + where();
    }
  }

  /** The kinds of cell of which the first example is kept. */
  enum Seen {
    NUMBER,
    DATE,
    TEXT,
    /** A bound such as {@code <0.3}. */
    CENSORED,
    /** A word that is missing only among numbers, or a spreadsheet's error. */
    GAP,
    POINT,
    COMMA,
    LONE_POINT,
    LONE_COMMA,
    /** A whole number from 100 to 999, as is usual beside numbers with grouped thousands. */
    HUNDREDS,
    /** A whole number of four or more digits, which are not grouped. */
    UNGROUPED,
    /** A whole number with a leading zero. */
    PADDED,
    /** A number other than 0 without a unit. */
    BARE,
    UNIT,
    OTHER_UNIT,
    AMBIGUOUS_DATE
  }

  private final Map<Seen, Example> examples = new EnumMap<>(Seen.class);
  private final Set<Order> orders = EnumSet.allOf(Order.class);
  private String unit = "";
  private int numbers;
  private int dates;
  private int texts;
  private int lastValueLine;
  private boolean onlyDigits = true;

  /** A bit for each {@link PlainNumber#shape} that has been looked at in full. */
  private long shapes;

  /** Reads some columns of a table. The others are left empty. */
  static List<Profile> of(Grid grid, BitSet columns, Cells cells) throws IOException {
    Profile[] profiles = new Profile[grid.names().size()];
    Arrays.fill(profiles, new Profile());
    columns.stream().forEach(column -> profiles[column] = new Profile());
    grid.scan(columns, new Reader(profiles, cells));
    return List.of(profiles);
  }

  /** Counts a number of a known shape at once, as nearly every cell of a large table is one. */
  private static final class Reader implements Grid.Visitor {
    private final Profile[] profiles;
    private final Cells cells;

    Reader(Profile[] profiles, Cells cells) {
      this.profiles = profiles;
      this.cells = cells;
    }

    @Override
    public void visit(int row, int column, Line line, int index) {
      profiles[column].add(line, index, cells);
    }

    @Override
    public void visitRow(int row, int[] columns, Line line) {
      ParsedCells parsed = cells.parsed(line);
      for (int t = known(columns, 0, parsed, line.number());
          t < columns.length;
          t = known(columns, t + 1, parsed, line.number())) {
        visit(row, columns[t], line, columns[t]);
      }
    }

    private int known(int[] columns, int from, ParsedCells parsed, int line) {
      int t = from;
      while (t < columns.length && profiles[columns[t]].counts(parsed.shape(columns[t]), line)) {
        t++;
      }
      return t;
    }

    @Override
    public void visitColumn(int column, Line line, int[] indices) {
      ParsedCells parsed = cells.parsed(line);
      Profile profile = profiles[column];
      for (int t = profile.known(indices, 0, parsed, line.number());
          t < indices.length;
          t = profile.known(indices, t + 1, parsed, line.number())) {
        profile.add(line, indices[t], cells);
      }
    }
  }

  /** Counts numbers from one on, and returns the place of the first cell that needs a look. */
  private int known(int[] indices, int from, ParsedCells parsed, int line) {
    int t = from;
    while (t < indices.length && counts(parsed.shape(indices[t]), line)) {
      t++;
    }
    return t;
  }

  /** Counts a number if its shape is known, and returns whether it is. */
  private boolean counts(int shape, int line) {
    if ((shapes >> shape & 1) == 0) {
      return false;
    }
    numbers++;
    lastValueLine = line;
    return true;
  }

  static List<Profile> of(Grid grid, Cells cells) throws IOException {
    BitSet all = new BitSet();
    all.set(0, grid.names().size());
    return of(grid, all, cells);
  }

  void add(Line line, int index, Cells cells) {
    int shape = cells.shape(line, index);
    if (!counts(shape, line.number())) {
      shapes |= shape == PlainNumber.NONE ? 0 : 1L << shape;
      addText(line, index, cells);
    }
  }

  private void addText(Line line, int index, Cells cells) {
    String cell = line.cell(index);
    if (cells.isMissing(cell)) {
      note(Cells.isSpreadsheetError(cell), Seen.GAP, line, index);
      return;
    }
    Numeral numeral = Numeral.of(cell);
    // A date such as 31 Jan-24 would pass for a number with a unit.
    DateText date = numeral == null || !numeral.unit().isEmpty() ? DateText.of(cell) : null;
    lastValueLine = date != null || numeral != null ? line.number() : lastValueLine;
    if (date != null) {
      dates++;
      orders.removeIf(order -> Double.isNaN(date.days(order)));
      note(true, Seen.DATE, line, index);
      note(date.isAmbiguous(), Seen.AMBIGUOUS_DATE, line, index);
    } else if (numeral != null) {
      addNumber(numeral, line, index);
    } else if (Cells.isMissingNumber(cell)) {
      note(true, Seen.GAP, line, index);
    } else {
      texts++;
      note(true, Seen.TEXT, line, index);
      note(Header.isCensored(cell), Seen.CENSORED, line, index);
    }
  }

  private void addNumber(Numeral numeral, Line line, int index) {
    numbers++;
    note(true, Seen.NUMBER, line, index);
    String cell = line.cell(index);
    onlyDigits = onlyDigits && cell.chars().allMatch(Character::isDigit);
    note(onlyDigits && cell.length() > 1 && cell.charAt(0) == '0', Seen.PADDED, line, index);
    if (numeral.unit().isEmpty()) {
      note(!has(Seen.BARE) && numeral.value(false) != 0, Seen.BARE, line, index);
    } else {
      unit = unit.isEmpty() ? numeral.unit() : unit;
      note(true, isSameUnit(unit, numeral.unit()) ? Seen.UNIT : Seen.OTHER_UNIT, line, index);
    }
    if (!line.isStoredNumber(index)) {
      Mark mark = numeral.mark();
      int digits = numeral.digits().length() - (numeral.digits().startsWith("-") ? 1 : 0);
      switch (mark) {
        case NONE -> note(digits >= 3, digits == 3 ? Seen.HUNDREDS : Seen.UNGROUPED, line, index);
        case POINT -> note(true, Seen.POINT, line, index);
        case COMMA -> note(true, Seen.COMMA, line, index);
        case LONE_POINT -> note(true, Seen.LONE_POINT, line, index);
        case LONE_COMMA -> note(true, Seen.LONE_COMMA, line, index);
      }
    }
  }

  /** A word and its plural are one unit, but m and ms are not. */
  private static boolean isSameUnit(String one, String other) {
    return one.equals(other)
        || (Math.min(one.length(), other.length()) > 2
            && (one.equals(other + "s") || other.equals(one + "s")));
  }

  private void note(boolean applies, Seen kind, Line line, int index) {
    if (applies && !has(kind)) {
      examples.put(kind, new Example(line, index));
    }
  }

  boolean has(Seen kind) {
    return examples.containsKey(kind);
  }

  /** Returns the first cell of a kind that the column has. */
  Example example(Seen kind) {
    return Objects.requireNonNull(examples.get(kind));
  }

  int numbers() {
    return numbers;
  }

  int dates() {
    return dates;
  }

  int texts() {
    return texts;
  }

  boolean isEmpty() {
    return numbers + dates + texts == 0;
  }

  /** Returns whether it holds only whole numbers, some of which have leading zeros. */
  boolean holdsCodes() {
    return onlyDigits && has(Seen.PADDED) && dates + texts == 0;
  }

  /** Returns whether it holds numbers alone, without units, commas or leading zeros. */
  boolean holdsPlainNumbers() {
    return numbers > 0
        && dates + texts == 0
        && Stream.of(Seen.UNIT, Seen.COMMA, Seen.LONE_COMMA, Seen.PADDED).noneMatch(this::has);
  }

  /** Returns whether it has values, and below all of them text, as if the table had ended. */
  boolean endsInText() {
    return lastValueLine > 0 && has(Seen.TEXT) && example(Seen.TEXT).line() > lastValueLine;
  }

  /** Returns the first unit in the column, or empty. */
  String unit() {
    return unit;
  }

  /** Returns the orders under which every date in the column is valid. */
  Set<Order> orders() {
    return orders;
  }
}
