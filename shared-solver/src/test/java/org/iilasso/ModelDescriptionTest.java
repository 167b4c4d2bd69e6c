package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a fitted model says of its kind, its roles and its notes, and what it must not keep. */
class ModelDescriptionTest {
  private static Frame study(ModelKind kind) {
    Frame frame = new Frame(1, 60).normal("a", "b");
    return frame.target(kind, i -> frame.at("a", i));
  }

  private static Options.Builder onePoint(ModelKind kind) {
    return Frame.options(kind).alpha(0).lambda(0.05).noSignals(true);
  }

  @ParameterizedTest
  @CsvSource({
    "LINEAR, IDENTITY, linear",
    "LOGISTIC, LOGIT, logistic",
    "MULTINOMIAL, SOFTMAX, multinomial",
    "POISSON, LOG, Poisson",
    "COX, LOG, Cox"
  })
  void theKindIsThatOfTheTargetAlsoAfterSaving(ModelKind kind, Link link, String word) {
    Model model = Model.fromBytes(study(kind).fit(onePoint(kind)).toBytes());
    assertThat(model.kind()).isEqualTo(kind);
    assertThat(model.link()).isEqualTo(link);
    assertThat(ReportContent.of(model.toReport()).words(Report.Topic.OPENING))
        .contains(word + " regression");
    assertThat(model.toReport().toString()).isEqualTo(model.toString());
  }

  @Test
  void rolesAreGivenByTheIndexOfTheirColumn() {
    Frame frame =
        study(ModelKind.POISSON)
            .add("id", i -> i % 20)
            .add("day", i -> i)
            .normal("shift", "spare")
            .add("years", i -> 1 + i % 3);
    Model model =
        frame.fit(
            onePoint(ModelKind.POISSON)
                .subject("id")
                .time("day")
                .offset("shift")
                .ignore(List.of("spare"))
                .exposure("years"));
    Map<Integer, Role> expected =
        Map.of(2, Role.SUBJECT, 3, Role.TIME, 4, Role.OFFSET, 5, Role.IGNORE, 6, Role.EXPOSURE);
    assertThat(model.roles()).isEqualTo(expected);
    assertThat(Model.fromBytes(model.toBytes()).roles()).isEqualTo(expected);
    assertThat(model.summary()).contains("of 2 attributes");
    assertThat(study(ModelKind.COX).fit(onePoint(ModelKind.COX)).roles())
        .isEqualTo(Map.of(2, Role.EVENT));
    assertThat(study(ModelKind.LINEAR).fit(onePoint(ModelKind.LINEAR)).roles()).isEmpty();
  }

  @Test
  void remarksComeSeriousFirstAndKeepTheirKindsWhenSaved() {
    Frame frame = study(ModelKind.LINEAR).add("patient", i -> i % 15).add("constant", i -> 1);
    Model model = frame.fit(onePoint(ModelKind.LINEAR).lambda(0.1, 0.05).folds(3));
    assertThat(model.remarks())
        .extracting(Note::severity)
        .isSorted()
        .startsWith(Note.Severity.WARNING);
    assertThat(model.remarks())
        .extracting(Note::kind)
        .containsSubsequence(Note.Kind.SUBJECTS, Note.Kind.COLUMNS);
    assertThat(model.notes())
        .hasSameSizeAs(model.remarks())
        .startsWith("Warning: " + model.remarks().get(0).text());
    assertThat(Model.fromBytes(model.toBytes()).remarks()).isEqualTo(model.remarks());
    ReportContent report = ReportContent.of(model.toReport());
    assertThat(report.words(Report.Topic.WARNINGS))
        .contains("'patient'")
        .doesNotContain("'constant'");
    assertThat(report.words(Report.Topic.NOTES)).contains("'constant'").doesNotContain("'patient'");
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void noSavedModelHoldsALabelOfASubjectOrAnIgnoredColumn(ModelKind kind) throws IOException {
    Frame frame =
        study(kind)
            .add("who", i -> i % 20, Frame.names("Lovelace", 20))
            .add("street", i -> i % 2, Frame.names("Acacia", 2))
            .add("site", i -> i % 3, Frame.names("Harbour", 3));
    Model model =
        frame.fit(
            Frame.options(kind)
                .alpha(0)
                .lambda(0.1, 0.05)
                .folds(2)
                .subject("who")
                .ignore(List.of("street")));
    ByteArrayOutputStream serialised = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(serialised)) {
      out.writeObject(model);
    }
    for (byte[] bytes : List.of(model.toBytes(), serialised.toByteArray())) {
      // The labels of a predictor show that text can be read in the bytes, in one or two each.
      assertThat(new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", ""))
          .contains("Harbour")
          .doesNotContain("Lovelace", "Acacia");
    }
    assertThat(Model.fromBytes(model.toBytes()).predict(frame.row(19)))
        .isEqualTo(model.predict(frame.row(19)));
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', the same for every row",
    "years, '', the same rate",
    "'', years, the offset alone",
    "years, b, the offset alone"
  })
  void anEmptyPoissonModelSaysWhatItPredicts(String exposure, String offset, String phrase) {
    Frame frame = study(ModelKind.POISSON).add("years", i -> 1 + i % 3);
    Model model =
        frame.fit(onePoint(ModelKind.POISSON).lambda(1000).exposure(exposure).offset(offset));
    assertThat(ReportContent.of(model.toReport()).words(Report.Topic.OPENING)).contains(phrase);
  }

  @Test
  void aWideCoxFitGetsNoWordsAboutClasses() {
    Frame frame = new Frame(2, 30).noise(80);
    frame.add("event", i -> i % 5 > 0 ? 1 : 0).target(i -> Math.exp(-frame.at("n0", i)));
    Model tuned =
        frame.fit(Frame.options(ModelKind.COX).alpha(0).folds(3).numLambdas(30).noSignals(true));
    Model unpenalised = frame.fit(onePoint(ModelKind.COX).lambda(0));
    assertThat(tuned.notes()).anyMatch(note -> note.contains("orders the training events"));
    assertThat(unpenalised.notes()).anyMatch(note -> note.contains("in perfect order"));
    for (Model model : List.of(tuned, unpenalised)) {
      assertThat(model.toString())
          .doesNotContainIgnoringCase("class", "separable", "probabilities", "odds");
    }
  }
}
