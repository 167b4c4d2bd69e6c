package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures and the prediction intervals that a fit gets from its own folds. */
class PerformanceTest {
  private static Frame planted(ModelKind kind, long seed, int rows) {
    Frame frame = new Frame(seed, rows).noise(8);
    return frame.target(kind, i -> frame.at("n0", i) - 0.7 * frame.at("n1", i));
  }

  private static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  private static Performance.Figure main(Model model) {
    return model.performance().orElseThrow().figures().get(0);
  }

  @ParameterizedTest
  @EnumSource
  void theIntervalsHoldTheFiguresOfFreshRows(ModelKind kind) {
    Frame frame = planted(kind, 1, 4300);
    Model model = IILasso.fit(frame.dataset(range(0, 300)), Frame.options(kind).build());
    Performance fresh = IILasso.assess(model, frame.dataset(range(300, 4300))).performance();
    // The squared error of counts is made by the rare huge ones, which 300 rows do not have.
    assertThat(model.performance().orElseThrow().figures())
        .filteredOn(figure -> kind != ModelKind.POISSON || !figure.name().equals("rmse"))
        .allSatisfy(
            figure ->
                assertThat(fresh.figure(figure.name()).orElseThrow().value())
                    .as(figure.name())
                    .isBetween(figure.low(), figure.high()));
    assertThat(main(model).high() - main(model).low()).isBetween(0.05, 0.4);
    assertThat(model.toString())
        .contains("On held-out rows its " + main(model).label())
        .doesNotContain("than chance");
    model
        .survival()
        .ifPresent(survival -> assertThat(survival.concordance()).isEqualTo(main(model).value()));
  }

  @Test
  void aClearChoiceHasThePlainFigureOfItsFolds() {
    Frame frame =
        planted(ModelKind.LINEAR, 1, 300).add("shift", i -> i % 7).weights(i -> 1 + i % 3);
    Arrays.setAll(frame.y, i -> 1000 * frame.y[i] + frame.at("shift", i));
    Model model = frame.fit(Options.builder().offset("shift").alpha(0).lambda(50, 5000));
    assertThat(model.performance().orElseThrow().figure("rmse").orElseThrow().value())
        .isCloseTo(Math.sqrt(model.cvLoss()), withinPercentage(1e-8));
  }

  @Test
  void theLuckOfTheChoiceIsTakenOff() {
    double flattered = 0;
    double corrected = 0;
    for (int seed = 0; seed < 20; seed++) {
      Frame frame = new Frame(seed, 40).noise(60).target(ModelKind.LINEAR, i -> 0);
      Model model =
          frame.fit(Options.builder().select(Selection.MIN).noSignals(true).numLambdas(20));
      double rmse = model.performance().orElseThrow().figure("rmse").orElseThrow().value();
      if (model.size() > 0) {
        assertThat(rmse).isGreaterThanOrEqualTo(Math.sqrt(model.cvLoss()) - 1e-9);
        flattered += model.cvLoss();
        corrected += rmse * rmse;
      }
    }
    assertThat(corrected).isGreaterThan(1.05 * flattered);
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyModelIsNoBetterThanChance(ModelKind kind) {
    Model model =
        new Frame(3, 61)
            .noise(5)
            .target(kind, i -> 0)
            .fit(Frame.options(kind).alpha(0).lambda(5, 9));
    // Each row is compared with the mean of the 60 others.
    assertThat(main(model).value())
        .isCloseTo(
            kind == ModelKind.LINEAR ? 1 - Math.pow(61 / 60.0, 2) : main(model).baseline(),
            within(kind == ModelKind.POISSON ? 0.03 : kind == ModelKind.LINEAR ? 0.003 : 1e-12));
    assertThat(ReportContent.of(model.toReport()).words(Report.Topic.OPENING))
        .contains("It is no better than chance");
  }

  @Test
  void anOffsetIsNoMeritOfTheModel() {
    Frame frame = new Frame(1, 200).normal("known").noise(3);
    frame.target(ModelKind.LOGISTIC, i -> 2 * frame.at("known", i));
    Model model = frame.fit(Options.builder().offset("known").alpha(0).lambda(0.01, 0.02));
    assertThat(main(model).baseline()).isGreaterThan(0.8);
    assertThat(model.toString())
        .containsIgnoringWhitespaces("no better than chance, given the offset");
  }

  @Test
  void replicatesOfASubjectDoNotNarrowTheInterval() {
    Frame once = planted(ModelKind.LINEAR, 2, 100);
    Frame often = new Frame(1, 600).add("patient", i -> Math.floorDiv(i, 6));
    Arrays.stream(Frame.names("n", 8)).forEach(name -> often.add(name, i -> once.at(name, i / 6)));
    often.target(i -> once.y[i / 6] + 0.01 * often.random.nextGaussian());
    Performance.Figure single = main(once.fit(Options.builder()));
    Performance.Figure repeated = main(often.fit(Options.builder().subject("patient")));
    assertThat(repeated.high() - repeated.low())
        .isCloseTo(single.high() - single.low(), withinPercentage(25));
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "heavy", "skewed", "counts"})
  void predictionIntervalsHoldTheirShareOfFreshRows(String noise) {
    ModelKind kind = noise.equals("counts") ? ModelKind.POISSON : ModelKind.LINEAR;
    Frame frame = planted(kind, 1, 8000);
    if (noise.equals("heavy")) {
      frame.target(
          i ->
              frame.at("n0", i)
                  + frame.random.nextGaussian() / Math.sqrt(frame.random.nextExponential()));
    } else if (noise.equals("skewed")) {
      frame.target(i -> frame.at("n0", i) + frame.random.nextExponential());
    }
    Model model = IILasso.fit(frame.dataset(range(0, 2000)), Frame.options(kind).build());
    for (double level : new double[] {0.5, 0.9}) {
      for (int end = 0; end < 2; end++) {
        int side = end;
        long outside =
            IntStream.range(2000, 8000)
                .filter(
                    i ->
                        (2 * side - 1) * (frame.y[i] - model.interval(frame.row(i), level)[side])
                            > 0)
                .count();
        // Whole counts cannot be cut finely, so their intervals hold more.
        double tail = (1 - level) / 2;
        assertThat(outside / 6000.0)
            .isBetween(kind == ModelKind.POISSON ? 0 : tail - 0.03, tail + 0.03);
      }
    }
  }

  @Test
  void theIntervalOfARareCountHoldsZero() {
    Frame frame = new Frame(1, 300).noise(2).target(ModelKind.POISSON, i -> -2.5);
    assertThat(frame.fit(Frame.options(ModelKind.POISSON)).interval(frame.row(0), 0.5))
        .containsExactly(0, 0);
  }

  @Test
  void twoTimesStillGiveAnInterval() {
    Frame frame = planted(ModelKind.LINEAR, 1, 100).add("year", i -> i % 2);
    Performance.Figure r2 = main(frame.fit(Options.builder().time("year").alpha(0)));
    assertThat(r2.high() - r2.low()).isGreaterThan(0.15);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void fewSubjectsDoNotMakeNoiseBetterThanChance(int subjects) {
    int better = 0;
    for (int seed = 0; seed < 60; seed++) {
      Frame frame =
          new Frame(seed, 60)
              .noise(2)
              .add("site", i -> i % subjects)
              .target(ModelKind.LOGISTIC, i -> 0);
      Model model =
          frame.fit(
              Options.builder()
                  .threads(1)
                  .subject("site")
                  .alpha(0)
                  .lambda(0, 1e-3)
                  .noSignals(true));
      better += model.performance().orElseThrow().isBetterThanChance() ? 1 : 0;
    }
    assertThat(better).isLessThanOrEqualTo(5);
  }

  @Test
  void aHigherLevelIsWiderBeyondTheRowsToo() {
    Frame frame = planted(ModelKind.LINEAR, 1, 30);
    Model model = frame.fit(Options.builder());
    assertThat(
            Arrays.stream(new double[] {0.1, 0.8, 0.95, 0.99, 0.999})
                .map(level -> model.interval(frame.row(0), level)[1]))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThatThrownBy(() -> model.interval(frame.row(0), 90)).hasMessageContaining("below 1");
  }

  @Test
  void withoutFoldsThereIsNoFigureAndNoInterval() {
    Frame frame = planted(ModelKind.LINEAR, 1, 50);
    Model model = frame.fit(Options.builder().alpha(1).lambda(0.1));
    assertThat(model.performance()).isEmpty();
    assertThatThrownBy(() -> model.interval(frame.row(0), 0.9))
        .hasMessageContaining("must be cross-validated");
  }

  @ParameterizedTest
  @EnumSource
  void aSavedModelKeepsTheSummariesAndNoRow(ModelKind kind) {
    Frame frame = planted(kind, 1, 1000);
    frame.column("n0")[701] = 4.5678;
    Model model = frame.fit(Frame.options(kind).folds(3));
    Scatter scatter =
        model.scatters().stream()
            .filter(own -> own.column().name().equals("n0"))
            .findFirst()
            .orElseThrow();
    assertThat(scatter.rows()).isEqualTo(1000);
    assertThat(scatter.values()).contains(4.5678).hasSizeBetween(390, 420);
    Model saved = Model.fromBytes(model.toBytes());
    assertThat(saved).isEqualTo(model).hasToString(model.toString());
    assertThat(saved.scatters()).isEmpty();
    assertThat(saved.performance().orElseThrow().scatter()).isEmpty();
    Model viewed = Model.fromBytes(model.toBytesWithScatters());
    assertThat(viewed.scatters()).isEqualTo(model.scatters());
    assertThat(viewed.performance()).isEqualTo(model.performance());
    assertThat(viewed.toBytes()).isEqualTo(model.toBytes());
  }

  @ParameterizedTest
  @EnumSource
  void nestedFiguresHaveIntervalsAroundThoseOfTheTable(ModelKind kind) {
    Evaluation evaluation =
        IILasso.evaluate(
            planted(kind, 1, 150).dataset(),
            Frame.options(kind).folds(3).numLambdas(10).build(),
            3,
            Progress.NONE);
    for (Performance.Figure figure : evaluation.performance().figures()) {
      assertThat(figure.value()).isStrictlyBetween(figure.low(), figure.high());
      evaluation
          .figure(figure.label())
          .ifPresent(row -> assertThat(figure.value()).isEqualTo(row.estimate().value()));
    }
    evaluation
        .figure("squared error")
        .ifPresent(
            row ->
                assertThat(evaluation.performance().figure("rmse").orElseThrow().value())
                    .isCloseTo(Math.sqrt(row.estimate().value()), within(1e-9)));
    assertThat(evaluation.toString()).contains("With 95% intervals, and a model with no predictor");
  }

  /** Release 1.2.0 saved these default models. The files are never replaced. */
  @Test
  void savedFiguresAndIntervalsOpen() throws IOException {
    Model linear = sample("intervals-v2.bin");
    assertThat(main(linear).value()).isEqualTo(0.5251205273082185);
    assertThat(linear.interval(Row.dense(new double[8]), 0.9))
        .containsExactly(new double[] {-2.0212888094922774, 1.6810593824878457}, within(1e-12));
    Performance classes = sample("roc-v2.bin").performance().orElseThrow();
    assertThat(classes.confusion().toString()).isEqualTo("[[33, 3, 9], [7, 5, 16], [7, 1, 39]]");
    assertThat(classes.roc()).hasSize(3);
    assertThat(sample("at-risk-v2.bin").survival().orElseThrow().riskGroups().get(0).atRisk())
        .containsEntry(0.0, 40);
  }

  private static Model sample(String name) throws IOException {
    try (InputStream in = PerformanceTest.class.getResourceAsStream("/formats/" + name)) {
      return Model.fromBytes(in.readAllBytes());
    }
  }
}
