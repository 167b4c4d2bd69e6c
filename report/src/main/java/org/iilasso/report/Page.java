package org.iilasso.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.iilasso.Assessment;
import org.iilasso.Evaluation;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.report.internal.export.Json;
import org.iilasso.report.internal.page.PageLayout;
import org.iilasso.report.internal.plot.Drawings;
import org.jspecify.annotations.Nullable;

/**
 * A report with its plots, as one HTML file that fetches nothing, to send to a colleague. It is
 * immutable.
 *
 * <pre>{@code
 * Page.of(model).write(Path.of("report.html"));
 * }</pre>
 */
public final class Page {
  /** Null in the page of an evaluation. */
  private final @Nullable Model model;

  private final Writer html;
  private final Function<List<Note>, String> json;
  private final String recipe;
  private final List<Note> reading;

  private interface Writer {
    String write(String recipe, List<Note> reading);
  }

  private Page(
      @Nullable Model model,
      Writer html,
      Function<List<Note>, String> json,
      String recipe,
      List<Note> reading) {
    this.model = model;
    this.html = html;
    this.json = json;
    this.recipe = recipe;
    this.reading = reading;
  }

  /**
   * Loads the fonts and the code for plots, which else delay a program's first page. Call it on
   * another thread during a fit, and let it finish before drawing.
   */
  public static void prepare() {
    Drawings.rehearse();
  }

  /** Returns the page of a model. */
  public static Page of(Model model) {
    return new Page(
        model,
        (recipe, reading) -> PageLayout.of(model, recipe, reading),
        reading -> Json.of(model, reading),
        "",
        List.of());
  }

  /** Returns the page of a nested cross-validation. */
  public static Page of(Evaluation evaluation) {
    return new Page(
        null,
        (recipe, reading) ->
            PageLayout.of(evaluation.toReport(), evaluation.performance(), true, recipe, reading),
        reading -> Json.of(evaluation, reading),
        "",
        List.of());
  }

  /** Returns the page of a model's test on another cohort. */
  public static Page of(Assessment assessment) {
    return new Page(
        null,
        (recipe, reading) ->
            PageLayout.of(assessment.toReport(), assessment.performance(), false, recipe, reading),
        reading -> Json.of(assessment, reading),
        "",
        List.of());
  }

  /**
   * Returns the page with a command or configuration that repeats the fit, in place of the solver's
   * options.
   */
  public Page withRecipe(String recipe) {
    return new Page(model, html, json, recipe, reading);
  }

  /** Returns the page with notes on how the data was read. */
  public Page withReading(List<Note> notes) {
    return new Page(model, html, json, recipe, List.copyOf(notes));
  }

  Model model() {
    if (model == null) {
      throw new IllegalArgumentException("Only the page of a model has a window of plots.");
    }
    return model;
  }

  /** Returns the whole page. Drawing its plots needs a font, but no display. */
  public String html() {
    return html.write(recipe, reading);
  }

  /** Returns all that the page says as JSON, with its figures at full precision. */
  public String json() {
    return json.apply(reading);
  }

  /** Writes the page in UTF-8. */
  public void write(Path file) throws IOException {
    Files.write(file, html().getBytes(UTF_8));
  }
}
