package org.iilasso.internal.options;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a small CSV file as spreadsheets save it. It is written here so that the solver needs no
 * other jar.
 */
final class CsvText {
  /** The cells of a line that is not blank, and the line's number. */
  record Line(int number, List<String> cells) {}

  private CsvText() {}

  /** Decodes UTF-8, or UTF-16 as its byte-order mark or its zero bytes show. */
  static String decode(byte[] bytes) throws CharacterCodingException {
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
  static List<Line> split(String text, char separator) {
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
