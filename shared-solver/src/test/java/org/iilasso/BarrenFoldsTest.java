package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

  @Test
  void aModelWithoutFeaturesHasAnAucOfAHalf() {
    Model model =
        oneSubjectHasTheClass().fit(Options.builder().subject("id").alpha(0).lambda(20, 10));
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
    assertThat(performance.figures().get(0).value()).isBetween(0.3, 1.0);
    assertThat(IILasso.evaluate(frame.dataset(), options.build()).folds())
        .allMatch(fold -> fold.training().length > 50);
  }

  @Test
  void aFoldThatPredictsZeroForLargeCountsHasAFiniteDeviance() {
    Frame frame =
        new Frame(3, 80).add("id", i -> Math.floorDiv(i, 8)).noise(2).target(i -> i < 8 ? 9 : 0);
    Model model = frame.fit(Frame.options(ModelKind.POISSON).subject("id").alpha(0));
    assertThat(figure(model.performance().orElseThrow(), "deviance_explained"))
        .isBetween(-1000.0, 0.0);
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
}
