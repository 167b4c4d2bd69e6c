package org.iilasso.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Performance;
import org.iilasso.Report;
import org.iilasso.report.internal.plot.Drawings;
import org.w3c.dom.Element;

/**
 * Lays a report out in HTML, and adds what the text has not: the plots, the reading and the recipe.
 */
public final class PageLayout implements Report.Layout {
  /** Each class has three pictures, and the page should stay small enough to send by mail. */
  private static final int EQUATIONS = 6;

  private final Html html = new Html();

  /** Gives the plots that end a section. */
  private final Function<Report.Topic, List<Element>> plots;

  /** What to say above the plots of classes that are not all drawn, or nothing. */
  private final String omission;

  /** The notes on the reading that are not yet shown. */
  private final List<Note> reading;

  private Report.Topic topic = Report.Topic.OPENING;

  private PageLayout(
      Function<Report.Topic, List<Element>> plots, String omission, List<Note> reading) {
    this.plots = plots;
    this.omission = omission;
    this.reading = new ArrayList<>(reading);
  }

  public static String of(Model model, String recipe, List<Note> reading) {
    Drawings drawings = new Drawings();
    int classes = model.equations().size();
    return new PageLayout(
            topic -> drawings.of(model, topic, EQUATIONS),
            classes > EQUATIONS
                ? "Paths and heat maps are shown for the first "
                    + EQUATIONS
                    + " of "
                    + classes
                    + " classes."
                : "",
            reading)
        .page(
            model.toReport(),
            "This repeats the fit, with all other options at their defaults:",
            recipe);
  }

  /** Takes whether the predictions are cross-validated, and not those of a new cohort. */
  public static String of(
      Report report, Performance performance, boolean heldOut, String recipe, List<Note> reading) {
    return new PageLayout(
            topic ->
                topic == Report.Topic.PERFORMANCE
                    ? new Drawings().of(performance, heldOut)
                    : List.of(),
            "",
            reading)
        .page(report, "This repeats the evaluation:", recipe);
  }

  private String page(Report report, String beforeRecipe, String recipe) {
    html.element("h1", report.title());
    report.layOut(this);
    if (topic != Report.Topic.METHODS && !(reading.isEmpty() && recipe.isEmpty())) {
      section(Report.Topic.METHODS, recipe.isEmpty() ? "" : "Methods");
    }
    endSection();
    if (!recipe.isEmpty()) {
      paragraph(beforeRecipe);
      html.element("pre", recipe);
    }
    String version = PageLayout.class.getPackage().getImplementationVersion();
    aside("Made with IILasso" + (version == null ? "" : " " + version) + ".");
    return Frame.around(report.title(), html);
  }

  @Override
  public void section(Report.Topic next, String heading) {
    endSection();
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
    if (next == Report.Topic.METHODS && !reading.isEmpty()) {
      html.element("h2", "How the data was read");
      notes(reading);
    }
    if (!heading.isEmpty()) {
      html.element("h2", heading);
    }
  }

  private void endSection() {
    List<Element> drawings = plots.apply(topic);
    if (drawings.isEmpty()) {
      return;
    }
    if (!omission.isEmpty() && (topic == Report.Topic.EQUATIONS || topic == Report.Topic.TUNING)) {
      aside(omission);
    }
    html.open("div class=plots");
    drawings.forEach(html::drawing);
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
      html.open("tr").element("th scope=row" + kind(columns.get(0)), row.get(0));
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
