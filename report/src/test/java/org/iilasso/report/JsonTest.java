package org.iilasso.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.util.List;
import org.iilasso.Assessment;
import org.iilasso.Evaluation;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Performance;
import org.iilasso.Progress;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static JsonObject parse(Page page) {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(page.json(), JsonObject.class);
  }

  private static void assertHas(JsonObject json, String result, Performance performance) {
    assertThat(json.get("version").getAsInt()).isEqualTo(1);
    assertThat(json.get("result").getAsString()).isEqualTo(result);
    assertThat(performance.figures())
        .isNotEmpty()
        .allSatisfy(
            figure -> {
              JsonObject own = json.getAsJsonObject("performance").getAsJsonObject(figure.name());
              assertThat(List.of("value", "low", "high"))
                  .map(key -> own.get(key).getAsDouble())
                  .containsExactly(figure.value(), figure.low(), figure.high());
            });
  }

  /** These names are promised to pipelines. */
  @Test
  void eachResultHasItsMembersAndItsFiguresInFull() throws Exception {
    Model model = Fixtures.train("-alpha 1 -lambda 0.08,0.04 -folds 3", Fixtures.example());
    JsonObject fit =
        parse(
            Page.of(model)
                .withReading(List.of(Note.of(Note.Severity.WARNING, Note.Kind.READING, "odd"))));
    assertHas(fit, "fit", model.performance().orElseThrow());
    assertThat(String.join(" ", fit.keySet()))
        .startsWith("format version result kind target performance better_than_chance validation")
        .contains("model signals equations offsets pools panels tuning", "notes report");
    assertThat(fit.getAsJsonObject("performance").keySet()).contains("auc", "error", "log_loss");
    assertThat(fit.getAsJsonArray("notes").get(0).toString())
        .isEqualTo("{\"severity\":\"warning\",\"kind\":\"reading\",\"text\":\"odd\"}");
    assertThat(fit.get("equations").toString())
        .contains("\"coefficient\":" + model.equations().get(0).terms().get(0).coefficient());
    assertThat(fit.get("report").toString())
        .contains("On held-out rows", "\"type\":\"table\"", "AISTATS");

    Assessment assessment = IILasso.assess(model, Fixtures.example());
    assertHas(parse(Page.of(assessment)), "cohort", assessment.performance());
    assertThat(Page.of(assessment).html())
        .contains("ROC curve", "Performance: Calibration", "calibration slope");

    Evaluation evaluation =
        IILasso.evaluate(Fixtures.example(), model.options().orElseThrow(), 3, Progress.NONE);
    assertHas(parse(Page.of(evaluation)), "nested", evaluation.performance());
    assertThat(Page.of(evaluation).withRecipe("again").html())
        .containsSubsequence("Nested", "ROC curve", "<pre>again");
  }

  @Test
  void namesStayTextAndWhatIsUnknownIsNull() {
    Model model = Fixtures.train("-alpha 0 -lambda 0.01", Fixtures.awkward());
    JsonObject json = parse(Page.of(model));
    assertThat(json.getAsJsonObject("model").get("cv_loss").isJsonNull()).isTrue();
    assertThat(json.getAsJsonObject("performance").isEmpty()).isTrue();
    assertThat(
            json.getAsJsonArray("equations")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("terms")
                .asList())
        .map(term -> term.getAsJsonObject().get("name").getAsString())
        .contains("<html><b>bold", "a,\"b\"");
  }
}
