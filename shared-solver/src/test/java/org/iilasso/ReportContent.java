package org.iilasso;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a report hands to a layout, by topic. */
public final class ReportContent implements Report.Layout {
  private final List<Report.Topic> topics = new ArrayList<>();
  private final Map<Report.Topic, String> words = new EnumMap<>(Report.Topic.class);
  private final Map<Report.Topic, List<Map<String, String>>> rows =
      new EnumMap<>(Report.Topic.class);

  private ReportContent() {}

  public static ReportContent of(Report report) {
    ReportContent content = new ReportContent();
    report.layOut(content);
    return content;
  }

  public List<Report.Topic> topics() {
    return topics;
  }

  /** Returns all of a section but its tables. */
  public String words(Report.Topic topic) {
    return words.getOrDefault(topic, "");
  }

  /** Returns the rows of a section's tables, with their cells by heading. */
  public List<Map<String, String>> rows(Report.Topic topic) {
    return rows.getOrDefault(topic, List.of());
  }

  /** Returns the cells of each of those rows, from left to right. */
  public List<List<String>> cells(Report.Topic topic) {
    return rows(topic).stream().map(row -> List.copyOf(row.values())).toList();
  }

  public List<String> column(Report.Topic topic, String heading) {
    return rows(topic).stream().map(row -> row.get(heading)).toList();
  }

  private Report.Topic topic() {
    return topics.get(topics.size() - 1);
  }

  @Override
  public void section(Report.Topic topic, String heading) {
    topics.add(topic);
  }

  @Override
  public void subheading(String text) {
    paragraph(text);
  }

  @Override
  public void paragraph(String text) {
    words.merge(topic(), text, (before, next) -> before + "\n" + next);
  }

  @Override
  public void aside(String text) {
    paragraph(text);
  }

  @Override
  public void table(List<Report.Column> columns, List<List<String>> cells) {
    for (List<String> row : cells) {
      Map<String, String> byHeading = new LinkedHashMap<>();
      IntStream.range(0, columns.size())
          .forEach(c -> byHeading.put(columns.get(c).heading(), row.get(c)));
      rows.computeIfAbsent(topic(), topic -> new ArrayList<>()).add(byHeading);
    }
  }

  @Override
  public void notes(List<Note> notes) {
    notes.forEach(note -> paragraph(note.text()));
  }
}
