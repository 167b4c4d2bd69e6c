package org.iilasso.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.iilasso.Note;
import org.iilasso.Report;
import org.iilasso.internal.design.Column;

/** The content of a {@link Report}, which is made once and can be laid out many times. */
public final class Document implements Report {
  private final String title;
  private final List<Consumer<Layout>> items = new ArrayList<>();

  public Document(String title) {
    this.title = title;
  }

  public static Column words(String heading) {
    return new Column(heading, false);
  }

  public static Column numbers(String heading) {
    return new Column(heading, true);
  }

  public void section(Topic topic, String heading) {
    items.add(layout -> layout.section(topic, heading));
  }

  public void subheading(String text) {
    items.add(layout -> layout.subheading(text));
  }

  /** Adds a paragraph of some sentences, of which any may be empty. */
  public void paragraph(String... sentences) {
    join(sentences).ifPresent(text -> items.add(layout -> layout.paragraph(text)));
  }

  /** Adds such a paragraph that only explains how to read the rest. */
  public void aside(String... sentences) {
    join(sentences).ifPresent(text -> items.add(layout -> layout.aside(text)));
  }

  private static Optional<String> join(String[] sentences) {
    return Arrays.stream(sentences)
        .filter(sentence -> !sentence.isEmpty())
        .reduce((first, next) -> first + " " + next);
  }

  /** Adds a table without the columns that are blank in every row. */
  public void table(List<Column> columns, List<List<String>> rows) {
    int[] used =
        IntStream.range(0, columns.size())
            .filter(c -> rows.stream().anyMatch(row -> c < row.size() && !row.get(c).isEmpty()))
            .toArray();
    List<Column> headings = Arrays.stream(used).mapToObj(columns::get).toList();
    List<List<String>> cells =
        rows.stream()
            .map(
                row -> Arrays.stream(used).mapToObj(c -> c < row.size() ? row.get(c) : "").toList())
            .toList();
    if (!rows.isEmpty()) {
      items.add(layout -> layout.table(headings, cells));
    }
  }

  /** Adds a section of the notes that are warnings, or of the others, if there are any. */
  public void notes(Topic topic, List<Note> all) {
    boolean warnings = topic == Topic.WARNINGS;
    List<Note> own =
        all.stream()
            .filter(note -> (note.severity() == Note.Severity.WARNING) == warnings)
            .toList();
    if (!own.isEmpty()) {
      section(topic, warnings ? "Warnings" : "Notes");
      items.add(layout -> layout.notes(own));
    }
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public void layOut(Layout layout) {
    items.forEach(item -> item.accept(layout));
  }

  @Override
  public String toString() {
    TextLayout text = new TextLayout();
    layOut(text);
    return text.toString();
  }
}
