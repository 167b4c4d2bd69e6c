package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.dataset.DatasetView;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.test.Helpers;

class HardOutputsTest {
  private final IILassoRegressionTrainer regressor = new IILassoRegressionTrainer();
  private final IILassoClassificationTrainer classifier = new IILassoClassificationTrainer();

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aTargetThatIsNoNumberNamesTheRowAndTheOutputUnlessItsWeightIsZero(double target) {
    var data = Data.numbers(new double[] {1, 1}, new double[] {target, 2}, new double[] {3, 3});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> regressor.train(data))
        .withMessageContainingAll("Row 2", "'y'");
    data.getExample(1).setWeight(0);
    assertThat(Data.predict(Data.regressor(0, 0).build().train(data), Data.query(5)))
        .isCloseTo(5, within(1e-6));
  }

  @Test
  void unknownOutputsAreRefusedEvenWhereAViewHidesThem() {
    var known = Data.labels("a", "b");
    var labels = Data.labels("a", "b");
    labels.add(Data.example(LabelFactory.UNKNOWN_LABEL, 1));
    var view =
        new DatasetView<>(
            labels,
            new int[] {0, 1, 2},
            known.getFeatureIDMap(),
            known.getOutputIDInfo(),
            "hidden");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> classifier.train(view))
        .withMessageContainingAll("Row 3", "unknown");

    var numbers = Data.orthogonal();
    numbers.add(Data.query(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> regressor.train(numbers))
        .withMessageContainingAll("Row 9", "unknown", "'y'");
  }

  @Test
  void aDatasetWithoutKnownOutputsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> classifier.train(Data.labels()))
        .withMessageContaining("nothing to learn");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> regressor.train(Data.of(new RegressionFactory(), List.of(Data.query(1)))))
        .withMessageContaining("nothing to learn");
  }

  @Test
  void aNegativeCountNamesTheRow() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Data.regressor(0, 1)
                    .family(Family.POISSON)
                    .build()
                    .train(Data.numbers(new double[] {1, 1}, new double[] {-2, 2})))
        .withMessageContainingAll("Row 2", "'y'", "negative");
  }

  @Test
  void aConstantTargetOrOneClassGivesTheInterceptWithANote() {
    var constant =
        regressor.train(
            Data.numbers(new double[] {4, 1}, new double[] {4, 2}, new double[] {4, 3}));
    assertThat(Data.predict(constant, Data.query(9))).isEqualTo(4);
    assertThat(constant.getFit().notes()).anyMatch(note -> note.contains("constant"));

    var data = Data.labels("only", "only", "only");
    var single = classifier.train(data);
    assertThat(Data.probability(single, data.getExample(0), "only")).isEqualTo(1);
    assertThat(single.getFit().notes()).anyMatch(note -> note.contains("one class"));
  }

  @Test
  void fewRowsAndRareOrAbsentClassesStillGiveEveryProbability() {
    var data = Data.labels("absent", "b", "b", "b", "c", "c", "c", "rare");
    var model = classifier.train(new DatasetView<>(data, IntStream.range(1, 8).toArray(), "rest"));
    var scores = model.predict(data.getExample(1)).getOutputScores();
    assertThat(scores).containsOnlyKeys("absent", "b", "c", "rare");
    assertThat(scores.get("absent").getScore()).isZero();
    assertThat(scores.values().stream().mapToDouble(Label::getScore).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(model.getFit().notes())
        .anyMatch(note -> note.contains("folds"))
        .anyMatch(note -> note.contains("'absent'"));
  }

  @Test
  void separableClassesGiveFiniteCoefficientsEvenWithoutAPenalty() {
    var data = Data.labels("a", "a", "a", "b", "b", "b");
    var model = Data.classifier(0, 0).build().train(data);
    assertThat(Data.weights(model, "b")[0]).isPositive().isFinite();
    assertThat(model.getFit().notes()).anyMatch(note -> note.contains("separable"));
  }

  @Test
  void aTargetOfZerosAndOnesIsRegressedWithALoggedNote() {
    try (LogCapture log = new LogCapture()) {
      var model =
          Data.regressor(0, 0)
              .build()
              .train(Data.numbers(new double[] {0, 0}, new double[] {1, 1}, new double[] {1, 1}));
      assertThat(Data.predict(model, Data.query(2))).isCloseTo(2, within(1e-6));
      assertThat(log.lines)
          .anyMatch(line -> line.startsWith("INFO") && line.contains("classification trainer"));
    }
  }

  @Test
  void aClearedDatasetLeavesNoTraceOfItsLabels() {
    var data = Data.labels("gone");
    data.clear();
    data.addAll(Data.labels("a", "a", "b", "b").getData());
    var model = Data.classifier(0, 0.1).build().train(data);
    assertThat(model.getOutputIDInfo().getDomain()).map(Label::getLabel).containsOnly("a", "b");
    assertThat(model.getReport()).doesNotContain("gone");
    assertThat(new LabelEvaluator().evaluate(model, data).accuracy()).isEqualTo(1);
    Helpers.testModelProtoSerialization(model, Label.class, data);
  }
}
