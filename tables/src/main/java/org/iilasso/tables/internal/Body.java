package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.iilasso.Note;

/** The rows of a table, without comments among them or totals and footnotes below them. */
final class Body {
  /** Takes the rows in order, counted from 0. */
  interface Visitor {
    void visit(int row, Line line) throws IOException;
  }

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub-?)?totals?:?|(sum|summe|gesamt|mean|average|avg|итого|合計|合计):?");
  private static final Pattern STATISTIC =
      Pattern.compile("(?i)(median|sd|std|st\\.? ?dev|se|sem|cv|min|max|count|n):?");
  private static final int LONGEST_FOOTER = 100;

  private final Lines lines;
  private final Head head;
  private final int width;

  /** The latest lines that would be a footer if the file ended here. */
  private final List<Line> footer = new ArrayList<>();

  private final Set<String> totalsAmongRows = new HashSet<>();
  private int rows;
  private int lastLine;

  /** Reads the whole table once, to count its rows and to check their widths. */
  Body(Lines lines, Head head, Notes notes) throws IOException {
    this.lines = lines;
    this.head = head;
    width = head.names().size();
    lines.scan(
        line -> {
          if (line.number() >= head.firstLine()) {
            survey(line, notes);
          }
          return true;
        });
    boolean totals =
        footer.stream().anyMatch(line -> isTotal(line) && !totalsAmongRows.contains(line.first()));
    while (!totals && !footer.isEmpty() && !isFootnote(footer.get(0))) {
      accept(footer.remove(0), notes);
    }
    if (!footer.isEmpty()) {
      notes.add(
          "Skipped "
              + Phrases.count(footer.size(), "line")
              + " of "
              + (totals ? "totals" : "notes")
              + " below the table, starting with "
              + quote(footer.get(0).first())
              + " in "
              + footer.get(0).where()
              + ".");
    }
    if (rows == 0) {
      throw new IOException("The table has column names but no rows of values.");
    }
  }

  private void survey(Line line, Notes notes) throws IOException {
    if (isAside(line)) {
      notes.about(
          "aside",
          line.where(),
          where -> "Skipped a comment or a repeated header in " + where.replace("'", "") + ".");
      return;
    }
    boolean mayBeFooter =
        isTotal(line) || STATISTIC.matcher(line.first()).matches() || isFootnote(line);
    footer.add(line);
    while (footer.size() > (mayBeFooter ? LONGEST_FOOTER : 0)) {
      accept(footer.remove(0), notes);
    }
  }

  private void accept(Line line, Notes notes) throws IOException {
    line.requireCalculated();
    boolean tooFew =
        line.isText()
            && line.cells().size() < width
            && !head.names().get(line.cells().size()).isEmpty();
    if (line.extent() > width || (tooFew && lines.separator() == Separator.SPACE)) {
      Line header = head.header();
      throw new IOException(
          Phrases.capitalised(line.where())
              + " has "
              + Phrases.count(line.extent(), "cell")
              + ", but "
              + (header == null ? "the table has " : header.where() + " names ")
              + Phrases.count(width, "column")
              + ". Put quotes around a cell that holds the separator, or set -header or"
              + " -separator.");
    }
    if (tooFew) {
      notes.warnAbout(
          "short",
          line.where(),
          where ->
              "there are too few cells in "
                  + where.replace("'", "")
                  + ". The last ones were taken as missing.");
    }
    if (isTotal(line)
        && totalsAmongRows.add(line.first())
        && Cells.key(line.first()).contains("total")) {
      notes.warn(
          Note.Kind.READING,
          line.where()
              + " starts with "
              + quote(line.first())
              + " but is among the rows, so it was read as one. Delete it if it is a subtotal.");
    }
    rows++;
    lastLine = line.number();
  }

  private boolean isAside(Line line) {
    Line header = head.header();
    return (line.startsAsComment()
            && (line.filled() == 1 || (line.isText() && line.cells().size() != width)))
        || (header != null && Cells.isText(header.first()) && line.cells().equals(header.cells()));
  }

  private static boolean isTotal(Line line) {
    return TOTAL.matcher(line.first()).matches();
  }

  /** A footnote is a lone text that is set apart, unlike the name of a sample without values. */
  private boolean isFootnote(Line line) {
    return width > 1
        && line.extent() <= 2
        && line.filled() == 1
        && Cells.isText(line.first())
        && (line.first().contains(" ")
            || line.number() > lastLine + 1
            || (line.isText() && line.cells().size() == 1));
  }

  int rows() {
    return rows;
  }

  void scan(Visitor visitor) throws IOException {
    int[] row = {0};
    lines.scan(
        line -> {
          if (line.number() >= head.firstLine() && !isAside(line)) {
            visitor.visit(row[0]++, line);
          }
          return row[0] < rows;
        });
    if (row[0] != rows) {
      throw new IOException("The file changed while it was being read.");
    }
  }
}
