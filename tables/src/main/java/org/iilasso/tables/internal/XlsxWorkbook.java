package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.XmlArchive.attribute;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.iilasso.tables.internal.XmlArchive.Link;
import org.jspecify.annotations.Nullable;

/**
 * An .xlsx workbook, Transitional or Strict (ECMA-376 part 1, section 18). Its sheets are streamed.
 * A formula is never parsed, as only its stored result counts.
 */
final class XlsxWorkbook implements Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):([A-Z]+)(\\d+)");
  private static final Pattern ZERO = Pattern.compile("(0(\\.0)?)?");

  private final XmlArchive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private boolean asksToRecalculate;

  XlsxWorkbook(Source source) throws IOException {
    archive = new XmlArchive(source);
    String book = part(archive.links(""), "officeDocument").orElse("");
    if (book.endsWith(".bin")) {
      throw XmlArchive.damaged(null);
    }
    Map<String, Link> links = archive.links(book);
    archive.read(book, (element, xml) -> readBook(element, xml, links));
    if (sheets.isEmpty()) {
      throw XmlArchive.damaged(null);
    }
    Optional<String> shared = part(links, "sharedStrings");
    if (shared.isPresent()) {
      archive.read(shared.get(), (element, xml) -> !element.equals("si") || strings.add(text(xml)));
    }
    Optional<String> styles = part(links, "styles");
    if (styles.isPresent()) {
      readFormats(styles.get());
    }
  }

  private Optional<String> part(Map<String, Link> links, String kind) {
    return links.values().stream()
        .filter(link -> link.kind().equals(kind) && archive.has(link.part()))
        .map(Link::part)
        .findFirst();
  }

  private boolean readBook(String element, XMLStreamReader xml, Map<String, Link> links) {
    switch (element) {
      case "workbookPr" -> from1904 |= isTrue(attribute(xml, "date1904"));
      case "calcPr" -> asksToRecalculate = isTrue(attribute(xml, "fullCalcOnLoad"));
      case "sheet" -> {
        boolean hidden = attribute(xml, "state").matches("hidden|veryHidden");
        sheets.add(new Sheet(decoded(attribute(xml, "name")), !hidden));
        parts.add(links.getOrDefault(attribute(xml, "id"), new Link("", "")).part());
      }
      default -> {}
    }
    return true;
  }

  private static boolean isTrue(String flag) {
    return flag.equals("1") || flag.equals("true");
  }

  private void readFormats(String part) throws IOException {
    Map<Integer, String> codes = new HashMap<>();
    archive.read(
        part,
        (element, xml) -> {
          if (element.equals("numFmt")) {
            codes.put(number(xml, "numFmtId"), attribute(xml, "formatCode"));
          } else if (element.equals("cellXfs")) {
            for (; nextChild(xml); skip(xml)) {
              int id = number(xml, "numFmtId");
              formats.add(CellFormat.of(id, codes.get(id), from1904));
            }
          }
          return true;
        });
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public boolean isPlain(int sheet) throws IOException {
    // A search of the bytes is much quicker than a parse. Zero bytes show UTF-16, which it cannot
    // read.
    List<String> signs =
        asksToRecalculate
            ? List.of("\0", "mergeCell", "<f", ":f>", ":f ", ":f/")
            : List.of("\0", "mergeCell");
    return !archive.holdsAny(parts.get(sheet), signs);
  }

  @Override
  public List<Range> scan(int sheet, Visitor visitor) throws IOException {
    List<Range> merged = new ArrayList<>();

    int[] row = {0};
    archive.read(
        parts.get(sheet),
        (element, xml) -> {
          if (element.equals("mergeCell")) {
            Matcher ends = RANGE.matcher(attribute(xml, "ref").replace("$", ""));
            if (ends.matches()) {
              int top = Integer.parseInt(ends.group(2)) - 1;
              int bottom = Integer.parseInt(ends.group(4)) - 1;
              merged.add(new Range(top, column(ends.group(1)), bottom, column(ends.group(3))));
            }
          } else if (element.equals("row")) {
            // A row or a cell may leave out its place, and then follows the one before it.
            row[0] = Math.max(row[0] + 1, number(xml, "r"));
            return visitor.visit(row[0] - 1, cells(xml));
          }
          return true;
        });
    return merged;
  }

  private List<Cell> cells(XMLStreamReader xml) throws IOException, XMLStreamException {
    List<Cell> cells = new ArrayList<>();
    int column = -1;
    while (nextChild(xml)) {
      if (xml.getLocalName().equals("c")) {
        String place = attribute(xml, "r");
        column = place.isEmpty() ? column + 1 : column(place);
        if (column < 0 || column >= Limits.COLUMNS) {
          throw XmlArchive.damaged(null);
        }
        cells.add(cell(xml, column));
      } else {
        skip(xml);
      }
    }
    return cells;
  }

  private Cell cell(XMLStreamReader xml, int column) throws IOException, XMLStreamException {
    String type = attribute(xml, "t");
    int style = number(xml, "s");
    CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    boolean formula = false;
    String stored = null;
    while (nextChild(xml)) {
      formula |= xml.getLocalName().equals("f");
      if (xml.getLocalName().equals("v") || xml.getLocalName().equals("is")) {
        stored = text(xml).strip();
      } else {
        skip(xml);
      }
    }
    Origin origin = formula ? origin(stored, type) : Origin.TYPED;
    if (stored == null || stored.isEmpty()) {
      return new Cell(column, "", CellFormat.TEXT, origin);
    }
    return switch (type) {
      case "", "n" -> new Cell(column, stored, format, origin);
      case "s" -> new Cell(column, strings.get(Integer.parseInt(stored)), CellFormat.TEXT, origin);
      case "b" -> new Cell(column, isTrue(stored) ? "TRUE" : "FALSE", CellFormat.TEXT, origin);
      case "d" -> isoDate(column, stored, format, origin);
      default -> new Cell(column, stored, CellFormat.TEXT, origin);
    };
  }

  private Origin origin(@Nullable String result, String type) {
    if (result == null || (result.isEmpty() && !type.equals("str"))) {
      return Origin.UNCALCULATED;
    }
    return asksToRecalculate && ZERO.matcher(result).matches()
        ? Origin.DOUBTFUL
        : Origin.CALCULATED;
  }

  /** Reads a date, a time or a duration in ISO 8601. The last two become numbers of days. */
  private static Cell isoDate(int column, String stored, CellFormat format, Origin origin) {
    String time =
        stored.replaceFirst(format.kind() == CellFormat.Kind.TIME ? "^(1899-12-3.)?T" : "^T", "");
    if (time.matches("\\d{4}-.*")) {
      return new Cell(
          column, time.replaceFirst("T00:00:00(\\.0+)?Z?$", ""), CellFormat.TEXT, origin);
    }
    Duration length =
        time.contains("P")
            ? Duration.parse(time)
            : Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(time.replace("Z", "")));
    double days = (length.toSeconds() + length.toNanosPart() / 1e9) / 86_400;
    return new Cell(column, Double.toString(days), CellFormat.GENERAL, origin);
  }

  /** Returns the column of an address such as AB12, or one beyond the limit. */
  private static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
      column = Math.min(Limits.COLUMNS + 1, 26 * column + (address.charAt(i) & 0x1F));
    }
    return column - 1;
  }

  private static int number(XMLStreamReader xml, String name) {
    String text = attribute(xml, name);
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  /** Moves to the next element inside the current one, or else to the current one's end. */
  private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    do {
      xml.next();
    } while (!xml.isStartElement() && !xml.isEndElement());
    return xml.isStartElement();
  }

  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild(xml) ? 1 : -1;
    }
  }

  /** Reads a value, or a string whose runs have several fonts, without its phonetic guide. */
  private static String text(XMLStreamReader xml) throws IOException, XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean inText = xml.getLocalName().equals("v");
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("rPh")) {
        skip(xml);
      } else if (xml.isStartElement() || xml.isEndElement()) {
        depth += xml.isStartElement() ? 1 : -1;
        inText = xml.isStartElement() && xml.getLocalName().equals("t");
      } else if (inText && xml.hasText() && xml.getEventType() != XMLStreamConstants.COMMENT) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > Limits.CELL_LENGTH) {
          throw new IOException("The workbook has " + Limits.longCell() + ".");
        }
      }
    }
    return decoded(text.toString());
  }

  /** Replaces escapes such as _x000D_, which stand for the characters that XML cannot hold. */
  private static String decoded(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16))))
        : text;
  }
}
