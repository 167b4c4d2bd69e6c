package org.iilasso.tables.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** The text of cells: what is noise in it, when two spellings are one, and what is missing. */
final class Cells {
  private static final Pattern INVISIBLE =
      Pattern.compile("\\e\\[[\\d;]*m|[\\x00\\x1A\\x{AD}\\x{200B}\\x{200E}\\x{200F}\\x{FEFF}]");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern IDLE_POINT = Pattern.compile("(?<=\\d)\\.0+$|(?<=\\p{L})\\.$");

  private static final Set<String> MISSING =
      Stream.concat(
              Stream.of("", "?", "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NULL", "null", "\\N"),
              Dialects.MISSING.stream())
          .collect(Collectors.toSet());
  private static final Set<String> SPREADSHEET_ERRORS =
      Set.of(
          "#N/A",
          "#DIV/0!",
          "#VALUE!",
          "#REF!",
          "#NAME?",
          "#NUM!",
          "#NULL!",
          "#SPILL!",
          "#CALC!",
          "#ERROR!",
          "#NV",
          "#WERT!",
          "#ZAHL!",
          "#BEZUG!",
          "#VALEUR!");

  /** Among labels these may be real values, as "none", "-" and "Na" are. */
  private static final Set<String> MISSING_NUMBERS =
      Set.of(
          "na", "n/a", "n.a", "nan", "nat", "null", "none", "missing", "unknown", ".", "..", "-",
          "--", "---", "–", "—");

  private final Set<String> alsoMissing;

  /** The values of those of them that are numbers, such as -999. */
  private final double[] codes;

  Cells(TableOptions options) {
    alsoMissing =
        Stream.of(
                options.get(TableOption.MISSING), Precedent.of(options).option(TableOption.MISSING))
            .flatMap(given -> Arrays.stream(given.split(given.contains(";") ? ";" : ",", -1)))
            .map(Cells::clean)
            .collect(Collectors.toSet());
    codes =
        alsoMissing.stream()
            .map(Numeral::of)
            .filter(Objects::nonNull)
            .mapToDouble(numeral -> numeral.value(false))
            .toArray();
  }

  /** Returns a cell's {@link Line#shape}, but none for a number that may stand for missing. */
  int shape(Line line, int index) {
    int shape = line.shape(index);
    for (int k = 0; k < codes.length && shape != PlainNumber.NONE; k++) {
      shape = line.value(index) == codes[k] ? PlainNumber.NONE : shape;
    }
    return shape;
  }

  /** Returns a line's numbers, or none if any number may stand for missing. */
  ParsedCells parsed(Line line) {
    return codes.length == 0 ? line.parsed() : ParsedCells.NONE;
  }

  boolean isMissing(String cell) {
    return MISSING.contains(cell) || isSpreadsheetError(cell) || alsoMissing.contains(cell);
  }

  static boolean isSpreadsheetError(String cell) {
    return cell.startsWith("#") && SPREADSHEET_ERRORS.contains(cell);
  }

  /** Returns whether a cell means missing in a column of numbers or dates. */
  static boolean isMissingNumber(String cell) {
    return MISSING.contains(cell)
        || isSpreadsheetError(cell)
        || MISSING_NUMBERS.contains(key(cell));
  }

  /** Returns whether a cell is a number or a date. */
  static boolean isValue(String cell) {
    return Numeral.of(cell) != null || DateText.of(cell) != null;
  }

  /** Returns whether a cell is present, and is neither a number nor a date. */
  static boolean isText(String cell) {
    return !isValue(cell) && !isMissingNumber(cell);
  }

  /** Returns the text on one line, with composed accents and without invisible characters. */
  static String clean(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c <= ' ' || c > '~') {
        String visible = INVISIBLE.matcher(cell).replaceAll("");
        return Normalizer.normalize(
            SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
      }
    }
    return cell;
  }

  /**
   * Returns what spellings share if they differ in case, spaces, Unicode form, an idle point,
   * single quotes around them or the sign of a comment before them.
   */
  static String key(String text) {
    String folded =
        Normalizer.normalize(clean(text), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String bare = unquoted(folded.startsWith("# ") ? folded.substring(2) : folded);
    return bare.contains(".") ? IDLE_POINT.matcher(bare).replaceFirst("") : bare;
  }

  /** Returns the text without any single quotes around it. */
  static String unquoted(String text) {
    boolean quoted = text.length() > 2 && text.startsWith("'") && text.endsWith("'");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
