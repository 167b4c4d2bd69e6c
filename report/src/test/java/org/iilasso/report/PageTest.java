package org.iilasso.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  @Test
  void itTellsTheFindingAndHowToRepeatIt() throws Exception {
    Model model =
        Fixtures.train("-alpha 0,1 -lambda 0.08,0.04 -folds 3 -seed 7", Fixtures.example());
    assertThat(Page.of(model).html())
        .contains("<h1>What predicts " + model.target().name(), model.size() + " of 66 attributes")
        .contains("The seed was 7.", "AISTATS 2018")
        .containsPattern("<th scope=row class=number>\\d+</th>")
        .containsSubsequence(
            "<h2>Signals",
            "aria-label=\"Data",
            "<h2>Effects",
            "aria-label=\"Effects",
            "<h2>How well",
            "ROC curve",
            "<h2>The model<",
            "<h2>The models that",
            "aria-label=\"Coefficient paths",
            "<h2>Methods")
        .contains(
            model.equations().get(0).terms().stream()
                .map(term -> "<th scope=row>" + term.name() + "</th>")
                .toList());
  }

  @Test
  void plotsAreDrawingsWithRealTextAndIdentifiersOfTheirOwn() throws Exception {
    Model model = Fixtures.train("-alpha 0,1 -lambda 0.08,0.04 -folds 3", Fixtures.example());
    String page = Page.of(model).html();
    assertThat(page)
        .contains(
            Stream.of("Signals", "Coefficient paths", "Cross-validation", "Trade-off", "Heat maps")
                .map(title -> "aria-label=\"" + title)
                .toList())
        .contains(">" + model.signals().get(0).name() + "</text>")
        .doesNotContain("<img", "<image", "base64", "NaN")
        .hasSizeLessThan(300_000);
    assertThat(Pattern.compile(" id=\"(\\w+)\"").matcher(page).results().map(id -> id.group(1)))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void usersTextStaysTextAndEmptyPlotsAreLeftOut() {
    Model model = Fixtures.train("-alpha 0 -lambda 0.01", Fixtures.awkward());
    String page =
        Page.of(model)
            .withRecipe("fit </pre><script>")
            .withReading(List.of(Note.of(Note.Severity.INFORMATION, Note.Kind.READING, "<i>a & b")))
            .html();
    assertThat(page)
        .contains(
            "&lt;html&gt;&lt;b&gt;bold</th>",
            "&lt;html&gt;&lt;b&gt;bold</text>",
            "a,&quot;b&quot;",
            "遺伝子 %s",
            "&lt;i&gt;a &amp; b",
            "not cross-validated")
        .doesNotContain("<b>", "<i>", "<script", "aria-label=\"Cross-validation");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10_000})
  void warningsOnTheReadingStandWithTheOthersBeforeTheFindings(int iterations) throws Exception {
    Model model =
        Fixtures.train("-alpha 0 -lambda 0.005 -max-iterations " + iterations, Fixtures.example());
    String page =
        Page.of(model)
            .withReading(
                List.of(
                    Note.of(Note.Severity.INFORMATION, Note.Kind.READING, "Read it."),
                    Note.of(Note.Severity.WARNING, Note.Kind.READING, "odd file.")))
            .html();
    assertThat(model.converged()).isEqualTo(iterations > 1);
    assertThat(page)
        .containsOnlyOnce("<h2>Warnings")
        .containsOnlyOnce("odd file")
        .containsSubsequence(
            "<h2>Warnings",
            "Warning: odd file.",
            "<h2>The model<",
            "How the data was read",
            "Read it.");
  }

  @Test
  void aCoxModelIsNotDescribedAsCounts() throws Exception {
    Model model = Fixtures.train(Fixtures.COX + " -alpha 0 -lambda 0.05", Fixtures.followUp());
    assertThat(Page.of(model).html())
        .contains("A Cox regression", "Hazard ratio")
        .doesNotContain("Poisson", "intercept");
  }

  @Test
  void aModelOfTheFirstReleaseHasAPage() throws Exception {
    Model model =
        Model.fromBytes(
            Files.readAllBytes(
                Path.of("../shared-solver/src/test/resources/formats/model-v1.bin")));
    assertThat(Page.of(model).html())
        .contains("<svg", "<h2>Methods")
        .doesNotContain("<pre>", "seed");
  }
}
