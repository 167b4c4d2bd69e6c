package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures where some fold's training rows lack a class, or have no count above 0. */
class BarrenFoldsTest {
  private static double figure(Performance performance, String name) {
    return performance.figure(name).orElseThrow().value();
  }

  private static Frame oneSubjectHasTheClass() {
    return new Frame(1, 80)
        .add("id", i -> Math.floorDiv(i, 8))
        .noise(3)
        .target(i -> i < 8 ? 1 : 0, "no", "yes");
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 0.02})
  void aClassThatOnlyOneSubjectHasGivesNoAuc(double lambda) {
    Performance performance =
        oneSubjectHasTheClass()
            .fit(Options.builder().subject("id").alpha(0).lambda(lambda, lambda / 2))
            .performance()
            .orElseThrow();
    assertThat(performance.figure("auc")).isEmpty();
    assertThat(performance.roc()).isEmpty();
    assertThat(performance.isBetterThanChance()).isFalse();
  }

  @Test
  void aModelWithoutFeaturesHasAnAucOfAHalfThoughAFoldLacksAClass() {
    Frame frame = oneSubjectHasTheClass().target(i -> i < 8 ? 2 : i % 2, "a", "b", "c");
    Model model = frame.fit(Options.builder().subject("id").alpha(0).lambda(20, 10));
    assertThat(figure(model.performance().orElseThrow(), "auc")).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void anEvaluationWithNoPairInAnyFoldGivesNoAuc() {
    Evaluation evaluation =
        IILasso.evaluate(
            oneSubjectHasTheClass().dataset(),
            Options.builder().subject("id").alpha(0).lambda(0.02).build());
    assertThat(evaluation.performance().figure("auc")).isEmpty();
    assertThat(evaluation.performance().figure("error")).isPresent();
    assertThat(evaluation.performance().isBetterThanChance()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGISTIC", "POISSON"})
  void timeBeforeTheTargetFirstVariesIsOnlyTrainedOn(ModelKind kind) {
    Frame frame = new Frame(2, 200).add("day", i -> i).normal("x").noise(2);
    frame.target(kind, i -> i < 50 ? -50 : 1 + 1.5 * frame.at("x", i));
    Options.Builder options = Frame.options(kind).time("day").folds(4).alpha(0);
    Model model = frame.fit(options);
    Performance performance = model.performance().orElseThrow();
    assertThat(performance.rows()).isEqualTo(120);
    assertThat(model.notes())
        .anyMatch(note -> note.contains("in 5 blocks"))
        .anyMatch(note -> note.contains("first 1 block") && note.contains("last 120 rows"));
    assertThat(performance.figures().get(0).value()).isBetween(0.3, 1.0);
    assertThat(IILasso.evaluate(frame.dataset(), options.build()).folds())
        .allMatch(fold -> fold.training().length > 50);
  }

  @Test
  void aFoldThatPredictsZeroForLargeCountsGivesNoDevianceExplained() {
    Frame frame =
        new Frame(3, 80).add("id", i -> Math.floorDiv(i, 8)).noise(2).target(i -> i < 8 ? 9 : 0);
    Model model = frame.fit(Frame.options(ModelKind.POISSON).subject("id").alpha(0));
    assertThat(model.performance().orElseThrow().figures())
        .extracting(Performance.Figure::name)
        .containsExactly("rmse");
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "POISSON"})
  void aConstantOffsetDoesNotChangeTheVerdict(ModelKind kind) {
    for (int seed = 0; seed < 12; seed++) {
      Frame frame = new Frame(seed, 60).add("o", i -> 2).normal("x");
      frame.target(kind, i -> 0.6 * frame.at("x", i));
      Options.Builder options = Frame.options(kind).alpha(0).lambda(0.2, 0.05);
      boolean plain = frame.fit(options).performance().orElseThrow().isBetterThanChance();
      assertThat(frame.fit(options.offset("o")).performance().orElseThrow().isBetterThanChance())
          .isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGISTIC", "COX"})
  void anOffsetThatIsConstantInEachOuterFoldRanksNoRowsThere(ModelKind kind) {
    Frame frame = new Frame(4, 240).add("id", i -> i % 6).add("o", i -> i % 6 - 2.5).normal("x");
    frame.target(kind, i -> frame.at("o", i) + 1.2 * frame.at("x", i));
    Performance performance =
        IILasso.evaluate(
                frame.dataset(),
                Frame.options(kind).subject("id").offset("o").alpha(0).lambda(0.01).build())
            .performance();
    assertThat(performance.figures().get(0).baseline()).isCloseTo(0.5, within(1e-12));
    assertThat(performance.isBetterThanChance()).isTrue();
  }

  @Test
  void beatingAHarmfulOffsetIsNotBeatingChance() {
    Frame frame = new Frame(5, 200).normal("o", "x");
    frame
        .add("p", i -> 3 * frame.at("o", i) + 3 * frame.at("x", i))
        .target(ModelKind.LINEAR, i -> 0);
    Model model = frame.fit(Options.builder().offset("p").set(Option.IGNORE, "o").alpha(0));
    assertThat(model.toString()).contains("It is no better than chance");
  }

  @Test
  void subjectsThatEnrolOneAfterAnotherAreNotTrainedOnAlone() {
    Frame frame =
        new Frame(6, 60).add("id", i -> Math.floorDiv(i, 5)).add("day", i -> i).normal("x");
    frame.target(ModelKind.LINEAR, i -> frame.at("x", i));
    Options options = Options.builder().subject("id").time("day").alpha(0).lambda(0.1).build();
    assertThat(IILasso.evaluate(frame.dataset(), options).folds())
        .isNotEmpty()
        .allMatch(fold -> fold.training().length > 5);
  }

  @Test
  void oneRivalsExtrapolationDoesNotWidenTheIntervalsOfCounts() {
    for (int seed = 0; seed < 12; seed++) {
      Frame frame = new Frame(seed, 100);
      for (String name : Frame.names("x", 6)) {
        frame.add(name, i -> Math.exp(frame.random.nextGaussian()));
      }
      frame.target(ModelKind.POISSON, i -> 1 + 0.5 * Math.log(frame.at("x0", i)));
      double[] ends =
          frame
              .fit(Frame.options(ModelKind.POISSON).alpha(0))
              .interval(Row.dense(1, 1, 1, 1, 1, 1), 0.9);
      // Nine tenths of such counts are from 0 to 6.
      assertThat(ends[1]).isBetween(5.0, 14.0);
    }
  }
}
