package org.iilasso.internal.options;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** CSV as spreadsheets save it. It is read here so that the solver needs no other jar. */
public final class CsvText {
  /** The cells of a line that is not blank, and the line's number. */
  public record Line(int number, List<String> cells) {
    /** Returns a cell, which is empty beyond the line's end. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** So much of the text is looked at to find the separator. */
  private static final int SAMPLE = 1 << 22;

  private final char separator;
  private final List<Line> lines;

  private CsvText(char separator, List<Line> lines) {
    this.separator = separator;
    this.lines = lines;
  }

  /**
   * Splits text at its separator. A comma can be a decimal mark, so it separates only if nothing
   * else does in most lines.
   */
  public static CsvText of(String whole) {
    String text = whole.replaceFirst("(?i)\\A\"?sep=.\"?(?=\\n)", "");
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    char separator = ',';
    for (char candidate : new char[] {'|', ';', '\t'}) {
      List<Line> lines = split(sample, candidate);
      long divided = lines.stream().filter(line -> line.cells().size() > 1).count();
      separator = divided > 1 && divided >= 0.9 * lines.size() - 1 ? candidate : separator;
    }
    return new CsvText(separator, split(text, separator));
  }

  public List<Line> lines() {
    return lines;
  }

  /**
   * Returns the number in a cell, or NaN. In a file with commas between cells, "1,234" is too
   * ambiguous to be one.
   */
  public double number(String cell) {
    boolean decimalComma =
        cell.indexOf(',') >= 0 && (separator != ',' || !cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}"));
    String plain = (decimalComma ? cell.replace(',', '.') : cell).replace('\u2212', '-');
    return OptionParser.isNumber(plain) ? Double.parseDouble(plain) : Double.NaN;
  }

  /** Decodes UTF-8, or UTF-16 as its byte-order mark or its zero bytes show. */
  public static String decode(byte[] bytes) throws CharacterCodingException {
    int first = bytes.length < 2 ? 1 : bytes[0] & 0xFF;
    int second = bytes.length < 2 ? 1 : bytes[1] & 0xFF;
    Charset charset =
        first == 0 || (first == 0xFE && second == 0xFF)
            ? StandardCharsets.UTF_16BE
            : second == 0 || (first == 0xFF && second == 0xFE)
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    String text =
        charset
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes))
            .toString()
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * Splits text into lines of trimmed cells, leaving out blank lines and empty cells at a line's
   * end.
   */
  private static List<Line> split(String text, char separator) {
    List<Line> lines = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    int number = 1;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      if (c == '"' && quoted && text.startsWith("\"", i + 1)) {
        cell.append(text.charAt(++i));
      } else if (c == '"' && (quoted || cell.toString().isBlank())) {
        quoted = !quoted;
      } else if ((quoted && i < text.length()) || (c != separator && c != '\n')) {
        cell.append(c);
      } else {
        cells.add(cell.toString().replace('\u00A0', ' ').strip());
        cell.setLength(0);
        if (c == '\n') {
          endLine(lines, cells, number);
        }
      }
      number += c == '\n' ? 1 : 0;
    }
    return lines;
  }

  private static void endLine(List<Line> lines, List<String> cells, int number) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      lines.add(new Line(number, List.copyOf(cells)));
    }
    cells.clear();
  }
}
