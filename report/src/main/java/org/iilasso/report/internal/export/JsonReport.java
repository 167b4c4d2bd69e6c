package org.iilasso.report.internal.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.iilasso.Note;
import org.iilasso.Report;

/** Lays a report out as a list of sections, so that a pipeline has every sentence and table. */
final class JsonReport implements Report.Layout {
  private final JsonArray sections = new JsonArray();
  private JsonArray content = new JsonArray();

  private JsonReport() {}

  static JsonArray of(Report report) {
    JsonReport layout = new JsonReport();
    report.layOut(layout);
    return layout.sections;
  }

  static JsonObject of(Note note) {
    return Tree.object("severity", note.severity(), "kind", note.kind(), "text", note.text());
  }

  @Override
  public void section(Report.Topic topic, String heading) {
    content = new JsonArray();
    sections.add(Tree.object("topic", topic, "heading", heading, "content", content));
  }

  @Override
  public void subheading(String text) {
    content.add(Tree.object("type", "subheading", "text", text));
  }

  @Override
  public void paragraph(String text) {
    content.add(Tree.object("type", "paragraph", "text", text));
  }

  @Override
  public void aside(String text) {
    content.add(Tree.object("type", "aside", "text", text));
  }

  @Override
  public void table(List<Report.Column> columns, List<List<String>> rows) {
    content.add(
        Tree.object(
            "type",
            "table",
            "columns",
            columns.stream().map(Report.Column::heading),
            "rows",
            rows));
  }

  @Override
  public void notes(List<Note> notes) {
    notes.forEach(note -> content.add(Tree.object("type", "note", "text", note.toString())));
  }
}
