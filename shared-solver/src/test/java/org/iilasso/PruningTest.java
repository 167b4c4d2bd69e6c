package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model of one feature for each signal that is more likely real than not. */
class PruningTest {
  /** Of 44 features, a, b and c are real, and a has a near-copy. */
  private static Frame planted(ModelKind kind) {
    Frame frame = new Frame(1, 300).normal("a", "b", "c").noise(40).like("twin", "a", 0.8);
    return frame.target(
        kind, i -> 1.1 * frame.at("a", i) - 0.9 * frame.at("b", i) + 0.7 * frame.at("c", i));
  }

  static List<String> names(Model model) {
    return model.equations().stream()
        .flatMap(equation -> equation.terms().stream())
        .map(term -> model.attributes().get(term.attribute()).name())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultHasTheTrueFeaturesAloneAndSaysHowToGetItAgain(ModelKind kind) {
    Frame frame = planted(kind);
    Model model = frame.fit(Frame.options(kind));
    assertThat(model.form()).isEqualTo(Form.PRUNED);
    assertThat(names(model)).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(model.signals())
        .allMatch(Signal::isInModel)
        .extracting(Signal::name)
        .containsExactlyInAnyOrder("a", "b", "c");
    assertThat(model.converged()).isTrue();
    assertThat(model.toString()).contains("Pruned:", "prune yes");
    assertThat(model.tuning()).hasSize(7).hasSameSizeAs(model.curves());
    assertThat(Model.fromBytes(model.toBytes())).isEqualTo(model);
    Model again =
        frame.fit(Frame.options(kind).alpha(model.alpha()).lambda(model.lambda()).prune(Prune.YES));
    assertThat(again.predict(frame.row(0))).isCloseTo(model.predict(frame.row(0)), within(1e-9));
    assertThat(frame.fit(Frame.options(kind).prune(Prune.NO)).size()).isGreaterThan(3);
  }

  @Test
  void numbersAreRefittedByLeastSquares() {
    Frame frame = planted(ModelKind.LINEAR);
    List<String> others =
        Stream.concat(Stream.of(Frame.names("n", 40)), Stream.of("twin")).toList();
    assertThat(frame.fit(Options.builder()).predict(frame.row(3)))
        .isCloseTo(
            frame.fit(Options.builder().alpha(0).lambda(0).ignore(others)).predict(frame.row(3)),
            within(1e-9));
  }

  @Test
  void theRowIsScoredByPruningInsideEachFold() {
    Frame frame = planted(ModelKind.LINEAR).add("fold", i -> i % 3);
    Options.Builder given = Options.builder().alpha(0).prune(Prune.YES).subject("fold");
    Model model = frame.fit(given.lambda(0.1, 0.05));
    double squares = 0;
    for (int fold = 0; fold < 3; fold++) {
      int out = fold;
      Model own =
          IILasso.fit(
              frame.dataset(IntStream.range(0, 300).filter(i -> i % 3 != out).toArray()),
              given.lambda(model.lambda()).build());
      squares +=
          IntStream.range(0, 300)
              .filter(i -> i % 3 == out)
              .mapToDouble(i -> Math.pow(own.predict(frame.row(i)) - frame.y[i], 2))
              .sum();
    }
    assertThat(model.cvLoss()).isCloseTo(squares / 300, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-alpha 0,1",
        "-lambda 0.1,0.05",
        "-select min",
        "-pool 2",
        "-time n0",
        "-no-signals true",
        "-penalty lasso",
        "-prune no"
      })
  void otherOptionsKeepThePublishedEstimator(String flags) {
    Model model = planted(ModelKind.LINEAR).fit(StudyTest.flags(flags));
    assertThat(model.tuning()).allMatch(row -> model.form(row) == Form.SHRUNK);
  }

  @Test
  void manyWeakEffectsAreNotPrunedAway() {
    Frame frame = new Frame(2, 200).noise(60);
    frame.target(
        ModelKind.LINEAR,
        i -> 0.17 * Stream.of(Frame.names("n", 60)).mapToDouble(name -> frame.at(name, i)).sum());
    Model model = frame.fit(Options.builder());
    assertThat(model.form()).isEqualTo(Form.SHRUNK);
    TuningRow last = model.tuning().get(6);
    assertThat(model.form(last)).isEqualTo(Form.PRUNED);
    assertThat(last.loss()).isGreaterThan(model.cvLoss());
  }

  @Test
  void modestEffectsOnFewRowsAreNotTakenForNoise() {
    for (int seed = 0; seed < 20; seed++) {
      Frame frame = new Frame(seed, 40).noise(20);
      frame.target(
          ModelKind.LINEAR,
          i -> 0.4 * Stream.of(Frame.names("n", 10)).mapToDouble(name -> frame.at(name, i)).sum());
      Model model = frame.fit(Options.builder());
      if (model.size() == 0) {
        assertThat(frame.fit(Options.builder().prune(Prune.NO)).cvLoss())
            .isGreaterThan(0.83 * model.cvLoss());
      }
    }
  }

  @Test
  void noiseMostlyGivesNoModel() {
    assertThat(
            IntStream.range(0, 20)
                .filter(
                    seed ->
                        new Frame(seed, 60)
                                .noise(100)
                                .target(i -> i % 2, "no", "yes")
                                .fit(Options.builder())
                                .size()
                            == 0)
                .count())
        .isGreaterThanOrEqualTo(17);
  }

  @Test
  void separableClassesGetFiniteCoefficients() {
    Frame frame = new Frame(3, 60).noise(10).target(i -> i % 2, "no", "yes");
    Model model =
        frame
            .add("marker", i -> 6 * frame.y[i] + frame.random.nextGaussian())
            .fit(Options.builder().prune(Prune.YES));
    assertThat(names(model)).containsExactly("marker");
    assertThat(model.equations().get(0).terms().get(0).standardised()).isBetween(2.0, 8.0);
    assertThat(model.converged()).isTrue();
  }

  @Test
  void theControlsHold() {
    Frame frame = planted(ModelKind.LINEAR);
    assertThat(names(frame.fit(Options.builder().prune(Prune.YES).maxFeatures(2))))
        .containsExactly("a", "b");
    assertThat(names(frame.fit(Options.builder().prune(Prune.YES).nonNegative(true))))
        .containsExactly("a", "c");
    assertThat(
            names(
                frame.fit(
                    Options.builder()
                        .prune(Prune.YES)
                        .penaltyFactors(Map.of("n0", 0.0, "a", 1e20)))))
        .containsExactlyInAnyOrder("twin", "b", "c", "n0");
    frame.target(ModelKind.LINEAR, i -> frame.at("a", i) + frame.at("twin", i));
    Model apart = frame.fit(Options.builder().prune(Prune.YES).maxCorrelation(0.5));
    assertThat(apart.size()).isOne();
    assertThat(apart.signals())
        .filteredOn(signal -> !signal.isInModel())
        .singleElement()
        .matches(signal -> signal.displacedBy().isPresent());
    assertThatThrownBy(() -> frame.fit(Options.builder().prune(Prune.YES).time("n0")))
        .hasMessageContaining("independent rows");
  }

  @Test
  void anEvaluationPrunesAsAFitDoes() {
    Evaluation evaluation =
        IILasso.evaluate(planted(ModelKind.LINEAR).dataset(), Options.defaults(), 3, Progress.NONE);
    Evaluation.Figure size = evaluation.figure("selected attributes").orElseThrow();
    assertThat(size.estimate().value()).isLessThan(3.5);
    assertThat(size.lasso().value()).isGreaterThan(5);
  }
}
