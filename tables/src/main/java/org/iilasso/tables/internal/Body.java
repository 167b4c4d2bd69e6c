package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
  private static final int FEWEST_WORDS = 4;
  private static final int LONGEST_FOOTER = 100;

  private final Lines lines;
  private final Head head;
  private final int width;
  private final Predicate<Line> certain;

  /** The latest lines that would be a footer if the file ended here. */
  private final List<Line> footer = new ArrayList<>();

  /** The words such as Mean with which some row starts, and which are therefore labels. */
  private final Set<String> labels = new HashSet<>();

  private int rows;
  private int lastLine;

  /**
   * Reads the whole table once, to count its rows and to check their widths.
   *
   * @param certain the lines that are rows even if they look like totals, comments or footnotes
   */
  Body(Lines lines, Head head, Predicate<Line> certain, Notes notes) throws IOException {
    this.certain = line -> !isMisshapen(line) && certain.test(line);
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
    acceptRepeatedLabels(notes);
    boolean totals = footer.stream().anyMatch(Body::isTotal);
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
              + ". To end the table elsewhere, add -last-line LINE.");
    }
    if (rows == 0) {
      throw new IOException("The table has column names but no rows of values.");
    }
  }

  /** A table has one mean, so a word that starts several of its last lines is a label. */
  private void acceptRepeatedLabels(Notes notes) throws IOException {
    List<String> words = footer.stream().map(Line::first).toList();
    int end = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean repeated = words.indexOf(word) < i && isSummary(footer.get(i)) && !saysTotal(word);
      if (repeated && isTotal(footer.get(i)) && !labels.contains(word)) {
        notes.warn(
            Note.Kind.READING,
            "several of the last lines start with "
                + quote(word)
                + ", so they were read as rows. If they sum up the table, end it above them with"
                + " -last-line LINE.");
      }
      end = repeated || labels.contains(word) ? i + 1 : end;
    }
    for (; end > 0; end--) {
      accept(footer.remove(0), notes);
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
    boolean mayBeFooter = (isSummary(line) || isFootnote(line)) && !certain.test(line);
    footer.add(line);
    while (footer.size() > (mayBeFooter ? LONGEST_FOOTER : 0)) {
      accept(footer.remove(0), notes);
    }
  }

  private void accept(Line line, Notes notes) throws IOException {
    line.requireCalculated();
    if (isMisshapen(line)) {
      Line header = head.header();
      throw new IOException(
          Phrases.capitalised(line.where())
              + " has "
              + Phrases.count(line.extent(), "cell")
              + ", but "
              + (header == null ? "the table has " : header.where() + " names ")
              + Phrases.count(width, "column")
              + ". Put quotes around a cell that holds the separator, or set -header, -separator or"
              + " -last-line.");
    }
    if (isShort(line)) {
      notes.warnAbout(
          "short",
          line.where(),
          where ->
              "there are too few cells in "
                  + where.replace("'", "")
                  + ". The last ones were taken as missing.");
    }
    if (isSummary(line) && labels.add(line.first()) && saysTotal(line.first())) {
      notes.warn(
          Note.Kind.READING,
          line.where()
              + " starts with "
              + quote(line.first())
              + " but is among the rows, so it was read as one. Delete it if it is a subtotal.");
    }
    rows++;
    lastLine = line.end();
  }

  private boolean isShort(Line line) {
    return line.isText()
        && line.cells().size() < width
        && !head.names().get(line.cells().size()).isEmpty();
  }

  /** Where spaces separate the cells, a short row does not show which of them it lacks. */
  private boolean isMisshapen(Line line) {
    return line.extent() > width || (isShort(line) && lines.separator() == Separator.SPACE);
  }

  private boolean isAside(Line line) {
    Line header = head.header();
    return (line.startsAsComment()
            && (line.filled() == 1 || (line.isText() && line.cells().size() != width))
            && !certain.test(line))
        || (header != null && line.cells().equals(header.cells()) && Cells.isText(header.first()));
  }

  static boolean isTotal(Line line) {
    return TOTAL.matcher(line.first()).matches();
  }

  private static boolean isSummary(Line line) {
    return endsWithoutDigit(line) && (isTotal(line) || STATISTIC.matcher(line.first()).matches());
  }

  /** No word of a summary has a digit, which spares the patterns nearly every line. */
  private static boolean endsWithoutDigit(Line line) {
    String first = line.first();
    return first.isEmpty() || !Character.isDigit(first.charAt(first.length() - 1));
  }

  private static boolean saysTotal(String word) {
    return Cells.key(word).contains("total");
  }

  private boolean isFootnote(Line line) {
    return width > 1 && (isLoneText(line) || isProse(line));
  }

  /** A lone text is a footnote if it is set apart, unlike the name of a sample without values. */
  private boolean isLoneText(Line line) {
    return line.extent() <= 2
        && line.filled() == 1
        && Cells.isText(line.first())
        && (line.first().contains(" ")
            || line.number() > lastLine + 1
            || (line.isText() && line.cells().size() == 1));
  }

  /**
   * A sentence that holds the separator falls into cells, but shows in two ways that it is no row.
   */
  private boolean isProse(Line line) {
    boolean setApart = line.number() > lastLine + 1;
    boolean otherWidth = line.isText() && line.cells().size() != width;
    if ((!setApart && !otherWidth) || head.opening().looksLikeData(line)) {
      return false;
    }
    boolean misplaced =
        IntStream.range(0, line.extent())
            .anyMatch(c -> head.opening().holdsValues(c) && Cells.isText(line.cell(c)));
    long words = WORD.matcher(String.join(" ", line.cells())).results().limit(FEWEST_WORDS).count();
    return words == FEWEST_WORDS && (misplaced || (setApart && otherWidth));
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
      throw Source.changed();
    }
  }
}
