package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings of findings that are probably artefacts, and their silence on clean data. */
class ArtefactsTest {
  private static Frame clean(long seed, ModelKind kind, int rows) {
    Frame frame = new Frame(seed, rows).normal("a", "b").noise(4);
    return frame.target(kind, i -> frame.at("a", i) - 0.7 * frame.at("b", i));
  }

  private static Options.Builder quick(ModelKind kind) {
    return Frame.options(kind).alpha(0).lambda(0.02).noSignals(true);
  }

  private static String said(Model model, Note.Kind kind) {
    return String.join(
        " ", model.remarks().stream().filter(note -> note.kind() == kind).map(Note::text).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy", "units", "log"})
  void aFormOfTheTargetGivesTheAnswerAway(String form) {
    Map<String, DoubleUnaryOperator> forms =
        Map.of("copy", y -> y, "units", y -> y / 12, "log", y -> Math.log(y + 20));
    for (ModelKind kind : List.of(ModelKind.LINEAR, ModelKind.COX)) {
      Frame frame = clean(1, kind, 120);
      Model model =
          frame.add("twin", i -> forms.get(form).applyAsDouble(frame.y[i])).fit(quick(kind));
      assertThat(model.remarks().get(0).text())
          .startsWith("'twin' gives the answer away: it is a copy");
    }
  }

  @Test
  void aCopyMayBeRoundedOrHaveAWrongCellOrBeKnownForTheEventsAlone() {
    Frame rounded = clean(1, ModelKind.LINEAR, 200);
    rounded.add("twin", i -> Math.rint(3 * rounded.y[i]));
    Frame wrong = clean(1, ModelKind.LINEAR, 200);
    wrong.add("twin", i -> i == 5 ? 3 : -2 * wrong.y[i]);
    for (Frame frame : List.of(rounded, wrong)) {
      assertThat(said(frame.fit(quick(ModelKind.LINEAR)), Note.Kind.LEAKAGE)).contains("'twin'");
    }
    Frame times = clean(1, ModelKind.COX, 200);
    Arrays.setAll(times.column("event"), i -> i % 3 == 0 ? 1 : 0);
    times.add("twin", i -> i % 3 == 0 ? 30 * times.y[i] : Double.NaN);
    assertThat(said(times.fit(quick(ModelKind.COX)), Note.Kind.LEAKAGE)).contains("'twin'");
  }

  @Test
  void timesThatAgreeInSinglePrecisionAreNoCopy() {
    Frame frame = clean(1, ModelKind.LINEAR, 200);
    Arrays.setAll(frame.column("a"), i -> 1.7e12 + 100 * frame.at("a", i));
    Model model = frame.fit(quick(ModelKind.LINEAR));
    assertThat(model.equations().get(0).terms()).extracting(Term::name).contains("a");
    assertThat(said(model, Note.Kind.LEAKAGE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0.7, false", "100, true"})
  void aNumberThatTheClassesWereCutFromIsToldFromAGoodMarker(double gap, boolean warns) {
    Frame frame = new Frame(2, 100).target(i -> i % 2, "no", "yes");
    frame.add("x", i -> (1 + gap) * frame.y[i] + frame.random.nextDouble());
    assertThat(!said(frame.fit(quick(ModelKind.LOGISTIC)), Note.Kind.LEAKAGE).isEmpty())
        .isEqualTo(warns);
  }

  @Test
  void aStageThatOnlyCasesHaveGivesTheAnswerAway() {
    Frame frame = clean(2, ModelKind.LOGISTIC, 200);
    frame.add("stage", i -> frame.y[i] * (1 + i % 6), Frame.names("s", 7));
    assertThat(said(frame.fit(quick(ModelKind.LOGISTIC)), Note.Kind.LEAKAGE)).contains("'stage'");
  }

  @Test
  void otherUnitsInOneColumnOfWholeNumbersAreWarnedOf() {
    Frame frame = clean(8, ModelKind.LOGISTIC, 400);
    Arrays.setAll(frame.column("b"), i -> Math.rint(120 + 25 * frame.at("b", i)));
    Model model = frame.fit(quick(ModelKind.LOGISTIC));
    Arrays.setAll(frame.column("b"), i -> frame.at("b", i) / 18);
    assertThat(model.checkCohort(IntStream.range(0, 200).mapToObj(frame::row).toList())).hasSize(1);
  }

  @Test
  void anotherColumnOfTheSameOutcomeGivesTheAnswerAway() {
    Frame classes = clean(2, ModelKind.MULTINOMIAL, 120);
    classes.add("code", i -> 2 - classes.y[i], "x", "y", "z");
    assertThat(said(classes.fit(quick(ModelKind.MULTINOMIAL)), Note.Kind.LEAKAGE))
        .contains("'code'", "tells the classes");
    Frame times = clean(2, ModelKind.COX, 120);
    times.add("relapsed", i -> i % 30 == 0 ? 1 : times.at("event", i));
    assertThat(said(times.fit(quick(ModelKind.COX)), Note.Kind.LEAKAGE))
        .contains("'relapsed'", "repeats the event");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1})
  void theStartOfTheIntervalIsOfferedAsTheEntry(double length) {
    Frame frame = clean(3, ModelKind.COX, 200);
    frame.add("start", i -> frame.y[i] * (1 - length * (0.01 + 0.99 * frame.random.nextDouble())));
    assertThat(said(frame.fit(quick(ModelKind.COX)), Note.Kind.LEAKAGE))
        .contains("'start'", "name it with entry");
    assertThat(said(frame.fit(quick(ModelKind.COX).entry("start")), Note.Kind.LEAKAGE)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anIgnoredOrLeftOutBatchThatPredictsTheTargetIsNamed(ModelKind kind) {
    Frame frame = new Frame(4, 200).noise(3).add("run", i -> i % 2, "first", "second");
    frame.target(kind, i -> 3 * frame.at("run", i) - 1.5);
    Options ignoring = quick(kind).ignore(List.of("run")).build();
    assertThat(said(IILasso.fit(frame.dataset(), ignoring), Note.Kind.CONFOUNDING))
        .contains("'run' is ignored", "run=0")
        .doesNotContain("first");
    Dataset beside = frame.dataset().withLeftOut(Attribute.numeric("plate"), frame.column("run"));
    assertThat(said(IILasso.fit(beside, quick(kind).build()), Note.Kind.CONFOUNDING))
        .contains("'plate' is left out");
  }

  @Test
  void manyNumberedBatchesAreGroups() {
    Frame frame = new Frame(4, 200).noise(3).add("batch", i -> i % 20);
    frame.target(ModelKind.LINEAR, i -> 2 * (i % 2));
    assertThat(
            said(
                frame.fit(quick(ModelKind.LINEAR).ignore(List.of("batch"))), Note.Kind.CONFOUNDING))
        .contains("'batch'", "make it nominal");
  }

  @ParameterizedTest
  @CsvSource({"2, 1, true", "1, 1, false", "1, 30, false"})
  void depthIsToldFromOneAbundantGene(double depth, double gene, boolean warns) {
    Frame frame = new Frame(5, 60).target(i -> i % 2, "no", "yes");
    for (String name : Frame.names("g", 80)) {
      double factor = name.equals("g0") ? depth * gene : depth;
      frame.add(name, i -> Sample.poisson(30 * (i % 2 == 0 ? 1 : factor), frame.random));
    }
    assertThat(
            said(frame.fit(quick(ModelKind.LOGISTIC)), Note.Kind.CONFOUNDING)
                .contains("sequencing depth"))
        .isEqualTo(warns);
  }

  @Test
  void aNumberThatRepeatsWithTheTargetIsOfferedAsTheSubject() {
    Frame specimens = clean(6, ModelKind.LINEAR, 30);
    Frame frame =
        new Frame(6, 120).noise(5).add("jar", i -> i % 30).target(i -> specimens.y[i % 30]);
    assertThat(said(frame.fit(quick(ModelKind.LINEAR).lambda(0.2, 0.1)), Note.Kind.SUBJECTS))
        .contains("'jar' looks like a subject");
  }

  @ParameterizedTest
  @CsvSource({"3, true", "0.3, false"})
  void aProportionIsNotedIfPredictionsLeaveItsRange(double slope, boolean noted) {
    Frame frame = new Frame(7, 200).normal("a");
    frame.target(
        i -> 1 / (1 + Math.exp(-slope * frame.at("a", i) - 0.2 * frame.random.nextGaussian())));
    assertThat(
            said(frame.fit(quick(ModelKind.LINEAR).lambda(0.001)), Note.Kind.TARGET)
                .contains("logit"))
        .isEqualTo(noted);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, false", "1, 0.3, false", "1, 3, true", "6, 0, true", "0.1, 0, true"})
  void aCohortOnAnotherScaleIsWarnedOf(double factor, double shift, boolean warns) {
    Model model = clean(8, ModelKind.LOGISTIC, 200).fit(quick(ModelKind.LOGISTIC));
    Frame cohort = clean(9, ModelKind.LOGISTIC, 80);
    for (String name : List.of("a", "b")) {
      Arrays.setAll(cohort.column(name), i -> factor * cohort.at(name, i) + shift);
    }
    assertThat(
            Model.fromBytes(model.toBytes())
                .checkCohort(IntStream.range(0, 80).mapToObj(cohort::row).toList()))
        .hasSize(warns ? 1 : 0);
  }

  @Test
  void aCohortOfOneClassIsOnTheSameScale() {
    Frame frame = new Frame(10, 300).target(i -> i % 10 == 0 ? 1 : 0, "no", "yes");
    frame.add("marker", i -> 8 * frame.y[i] + frame.random.nextGaussian());
    List<Row> rare =
        IntStream.range(0, 60).mapToObj(i -> Row.dense(8 + frame.random.nextGaussian())).toList();
    assertThat(frame.fit(quick(ModelKind.LOGISTIC)).checkCohort(rare)).isEmpty();
  }

  @Test
  void aModelWithoutSpreadsStillSeesAGrossChange() throws Exception {
    Model old = Release110SamplesTest.cox();
    Frame cohort = new Frame(11, 50).normal("a1", "a2", "b", "noise", "known", "event");
    assertThat(old.checkCohort(IntStream.range(0, 50).mapToObj(cohort::row).toList())).isEmpty();
    Arrays.setAll(cohort.column("b"), i -> 500 + 100 * cohort.at("b", i));
    assertThat(old.checkCohort(IntStream.range(0, 50).mapToObj(cohort::row).toList())).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void cleanDrawsGetNoWarning(ModelKind kind) {
    for (int seed = 0; seed < 10; seed++) {
      Frame frame = clean(seed, kind, 120).add("batch", i -> i % 4);
      Model model =
          IILasso.fit(
              frame.dataset(IntStream.range(0, 60).toArray()),
              quick(kind).ignore(List.of("batch")).build());
      assertThat(said(model, Note.Kind.LEAKAGE) + said(model, Note.Kind.CONFOUNDING)).isEmpty();
      assertThat(model.checkCohort(IntStream.range(60, 120).mapToObj(frame::row).toList()))
          .isEmpty();
    }
  }

  @Test
  void anotherFormOfTheTargetIsFoundInATallTableToo() {
    Frame frame = new Frame(1, 9000).normal("log");
    frame.target(i -> Math.exp(frame.at("log", i)));
    assertThat(frame.fit(Options.builder().alpha(0).lambda(0.1)).remarks())
        .anyMatch(note -> note.kind() == Note.Kind.LEAKAGE);
  }
}
