package org.iilasso.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.report.internal.page.PageLayout;

/**
 * A model's report and plots as one HTML file that fetches nothing, to send to a colleague. It is
 * immutable.
 *
 * <pre>{@code
 * Page.of(model).write(Path.of("report.html"));
 * }</pre>
 */
public final class Page {
  private final Model model;
  private final String recipe;
  private final List<Note> reading;

  private Page(Model model, String recipe, List<Note> reading) {
    this.model = model;
    this.recipe = recipe;
    this.reading = reading;
  }

  /** Returns the page of a model. */
  public static Page of(Model model) {
    return new Page(model, "", List.of());
  }

  /**
   * Returns the page with a command or configuration that repeats the fit, in place of the solver's
   * options.
   */
  public Page withRecipe(String recipe) {
    return new Page(model, recipe, reading);
  }

  /** Returns the page with notes on how the data was read. */
  public Page withReading(List<Note> notes) {
    return new Page(model, recipe, List.copyOf(notes));
  }

  Model model() {
    return model;
  }

  /** Returns the whole page. Drawing its plots needs a font, but no display. */
  public String html() {
    return PageLayout.of(model, recipe, reading);
  }

  /** Writes the page in UTF-8. */
  public void write(Path file) throws IOException {
    Files.write(file, html().getBytes(UTF_8));
  }
}
