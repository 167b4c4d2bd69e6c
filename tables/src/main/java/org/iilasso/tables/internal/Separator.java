package org.iilasso.tables.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a text file, in the order of preference. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final int SAMPLE_LINES = 1000;
  private static final int TYPICAL_LINES = 10;

  final char character;

  Separator(char character) {
    this.character = character;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the separator that splits the most lines into the same number of cells. */
  static Separator of(String start) {
    Matcher hint = EXCEL_HINT.matcher(start);
    for (Separator separator : values()) {
      if (hint.lookingAt() && hint.group(1).charAt(0) == separator.character) {
        return separator;
      }
    }
    List<String> lines = sample(start);
    Separator best = COMMA;
    long most = 0;
    for (Separator separator : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      long alike = separator.linesAlike(lines);
      if (alike > most || (alike == most && separator == COMMA && best.yieldsToCommas(lines))) {
        best = separator;
        most = alike;
      }
    }
    // Commas between spaced numbers are decimal marks, which a header lacks.
    boolean spaces =
        SPACE.linesAlike(lines) > most
            && (most == 0 || (best == COMMA && holdsSpacedNumbers(lines)));
    return spaces ? SPACE : best;
  }

  /** Returns whether this is only a character in the cells of a text that commas split. */
  boolean yieldsToCommas(String start) {
    return mayBeInNames() && yieldsToCommas(sample(start));
  }

  /** A name such as TP53|7157 may be in every line, but then commas set more numbers free. */
  private boolean yieldsToCommas(List<String> lines) {
    List<String> typical = lines.stream().skip(lines.size() / 2).limit(TYPICAL_LINES).toList();
    return mayBeInNames()
        && cells(typical).anyMatch(cell -> cell.contains(",") && !Cells.isValue(cell))
        && COMMA.values(typical).skip(values(typical).count()).findAny().isPresent();
  }

  private boolean mayBeInNames() {
    return this == SEMICOLON || this == BAR;
  }

  private Stream<String> values(List<String> lines) {
    return cells(lines).filter(Cells::isValue);
  }

  private Stream<String> cells(List<String> lines) {
    Pattern between = Pattern.compile(String.valueOf(character), Pattern.LITERAL);
    return lines.stream().flatMap(between::splitAsStream).map(String::strip);
  }

  /** Returns the first lines, with each quoted text reduced to a letter. */
  private static List<String> sample(String start) {
    return QUOTED
        .matcher(start)
        .replaceAll("q")
        .lines()
        .filter(line -> !line.isBlank())
        .limit(SAMPLE_LINES)
        .toList();
  }

  private static boolean holdsSpacedNumbers(List<String> lines) {
    String[] words = lines.get(lines.size() / 2).strip().split("[ \t]+", -1);
    return 2 * Arrays.stream(words).filter(Cells::isValue).count() > words.length;
  }

  private long linesAlike(List<String> lines) {
    int usual = usualWidth(lines);
    return usual < 2 ? 0 : lines.stream().filter(line -> width(line) == usual).count();
  }

  /** Returns the usual number of cells in a line of a text that starts so. */
  int usualWidth(String start) {
    return usualWidth(sample(start));
  }

  /** Titles are at the top, so this takes the median of the lower half. */
  private int usualWidth(List<String> lines) {
    int[] widths = lines.stream().skip(lines.size() / 2).mapToInt(this::width).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  int width(String line) {
    if (this == SPACE) {
      return line.strip().split("[ \t]+", -1).length;
    }
    int width = 1;
    for (int at = line.indexOf(character); at >= 0; at = line.indexOf(character, at + 1)) {
      width++;
    }
    return width;
  }
}
