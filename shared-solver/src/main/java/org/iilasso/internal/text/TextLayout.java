package org.iilasso.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.Note;
import org.iilasso.Report;

/** Lays a report out in fixed-width text, with a blank line in place of most headings. */
final class TextLayout implements Report.Layout {
  /**
   * A table whose first column has no heading holds figures, which scripts find at fixed places.
   */
  private static final int FIGURE_NAME = 19;

  private static final int FIGURE = 21;

  private final StringBuilder text = new StringBuilder();

  /** Where the present section goes. */
  private StringBuilder out = text;

  @Override
  public void section(Report.Topic topic, String heading) {
    out = topic == Report.Topic.METHODS ? new StringBuilder() : text;
    blankLine();
    if (topic == Report.Topic.NOTES) {
      out.append(heading).append(":\n");
    }
  }

  private void blankLine() {
    if (!out.isEmpty() && out.lastIndexOf("\n\n") != out.length() - 2) {
      out.append('\n');
    }
  }

  @Override
  public void subheading(String heading) {
    blankLine();
    paragraph(heading);
  }

  @Override
  public void paragraph(String paragraph) {
    out.append(wrap(paragraph, "")).append('\n');
  }

  @Override
  public void aside(String paragraph) {
    blankLine();
    paragraph(paragraph);
  }

  @Override
  public void notes(List<Note> notes) {
    notes.forEach(note -> out.append("  - ").append(wrap(note.toString(), "    ")).append('\n'));
  }

  /** Breaks a paragraph at spaces, indenting the later lines. */
  private static String wrap(String paragraph, String indent) {
    return paragraph.replaceAll("(?=.{97})(.{40,96}) ", "$1\n" + indent);
  }

  @Override
  public void table(List<Report.Column> columns, List<List<String>> cells) {
    List<List<String>> rows = new ArrayList<>(cells);
    rows.add(0, columns.stream().map(Report.Column::heading).toList());
    int[] widths = new int[columns.size()];
    boolean ofFigures = columns.get(0).heading().isEmpty();
    Arrays.setAll(widths, c -> !ofFigures ? 0 : c == 0 ? FIGURE_NAME : FIGURE);
    rows.forEach(row -> Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length())));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append(ofFigures && c == 0 ? "" : "  ")
            .append(columns.get(c).numeric() ? padding + row.get(c) : row.get(c) + padding);
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
