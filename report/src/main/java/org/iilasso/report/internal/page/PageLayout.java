package org.iilasso.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Report;
import org.iilasso.report.internal.plot.Drawings;

/**
 * Lays a model's report out in HTML, and adds what the text has not: the plots, the reading and the
 * recipe.
 */
public final class PageLayout implements Report.Layout {
  /** Each class has three pictures, and the page should stay small enough to send by mail. */
  private static final int EQUATIONS = 6;

  private final Html html = new Html();
  private final Model model;

  /** The notes on the reading that are not yet shown. */
  private final List<Note> reading;

  private Report.Topic topic = Report.Topic.OPENING;
  private boolean plotted;

  private PageLayout(Model model, List<Note> reading) {
    this.model = model;
    this.reading = new ArrayList<>(reading);
  }

  public static String of(Model model, String recipe, List<Note> reading) {
    Report report = model.toReport();
    PageLayout page = new PageLayout(model, reading);
    page.html.element("h1", report.title());
    report.layOut(page);
    String version = PageLayout.class.getPackage().getImplementationVersion();
    if (!recipe.isEmpty()) {
      page.paragraph("This repeats the fit, with all other options at their defaults:");
      page.html.element("pre", recipe);
    }
    page.aside("Made with IILasso" + (version == null ? "" : " " + version) + ".");
    return Frame.around(report.title(), page.html);
  }

  @Override
  public void section(Report.Topic next, String heading) {
    topic = next;
    if (next == Report.Topic.OPENING) {
      return;
    }
    List<Note> warnings =
        reading.stream().filter(note -> note.severity() == Note.Severity.WARNING).toList();
    reading.removeAll(warnings);
    if (!warnings.isEmpty()) {
      html.element("h2", "Warnings");
      notes(warnings);
      if (next == Report.Topic.WARNINGS) {
        return;
      }
    }
    if (!plotted && next.compareTo(Report.Topic.TUNING) >= 0) {
      plots();
    }
    if (next == Report.Topic.METHODS && !reading.isEmpty()) {
      html.element("h2", "How the data was read");
      notes(reading);
    }
    html.element("h2", heading);
  }

  private void plots() {
    plotted = true;
    html.element("h2", "Plots");
    if (model.equations().size() > EQUATIONS) {
      aside(
          "Paths and heat maps are shown for the first "
              + EQUATIONS
              + " of "
              + model.equations().size()
              + " classes.");
    }
    html.open("div class=plots");
    Drawings.of(model, EQUATIONS).forEach(html::drawing);
    html.close("div");
  }

  @Override
  public void subheading(String text) {
    html.element("h3", text);
  }

  @Override
  public void paragraph(String text) {
    html.element(topic == Report.Topic.OPENING ? "p class=lead" : "p", text);
  }

  @Override
  public void aside(String text) {
    html.element("p class=aside", text);
  }

  /** Each cell repeats its heading, which a phone shows beside it. */
  @Override
  public void table(List<Report.Column> columns, List<List<String>> rows) {
    html.open("table").open("thead").open("tr");
    columns.forEach(column -> html.element("th scope=col" + kind(column), column.heading()));
    html.close("tr").close("thead").open("tbody");
    for (List<String> row : rows) {
      html.open("tr").element("th scope=row", row.get(0));
      for (int c = 1; c < row.size(); c++) {
        html.element(
            "td" + kind(columns.get(c)) + Html.attribute("data-heading", columns.get(c).heading()),
            row.get(c));
      }
      html.close("tr");
    }
    html.close("tbody").close("table");
  }

  private static String kind(Report.Column column) {
    return column.numeric() ? " class=number" : "";
  }

  @Override
  public void notes(List<Note> notes) {
    html.open("ul");
    notes.forEach(
        note ->
            html.element(
                note.severity() == Note.Severity.WARNING ? "li class=warning" : "li",
                note.toString()));
    html.close("ul");
  }
}
