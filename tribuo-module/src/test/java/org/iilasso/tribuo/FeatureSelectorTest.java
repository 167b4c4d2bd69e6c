package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.PropertyException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tribuo.SelectedFeatureSet;
import org.tribuo.classification.Label;
import org.tribuo.dataset.SelectedFeatureDataset;
import org.tribuo.regression.Regressor;
import org.tribuo.test.Helpers;

class FeatureSelectorTest {
  @Test
  void regressorsAreRankedByStandardisedCoefficient() {
    var trainer = Data.regressor(0, 0.5).build();
    var set = new IILassoFeatureSelector<>(trainer).select(Data.orthogonal());
    assertThat(set.featureNames()).containsExactly("a", "b");
    assertScores(set, 2.5, 0.5);
    assertThat(new SelectedFeatureDataset<>(Data.orthogonal(), set, 1).getFeatureMap().keySet())
        .containsExactly("a");
    assertThat(trainer.getInvocationCount()).isZero();
  }

  private static void assertScores(SelectedFeatureSet set, double... scores) {
    assertThat(set.featureScores().stream().mapToDouble(score -> score).toArray())
        .containsExactly(scores, within(1e-9));
  }

  @Test
  void labelsSelectTheFeaturesOfTheReferenceModel() {
    String[] cells =
        ReferenceTest.rows()
            .filter(row -> row.startsWith("logistic,lasso,0,0.03,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    var data = Data.classification("logistic");
    var selector = new IILassoFeatureSelector<>(Data.classifier(0, 0.03).build());
    var set = selector.select(data);
    var reduced = new SelectedFeatureDataset<>(data, set);

    assertThat(reduced.getFeatureMap().keySet())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 24)
                .filter(j -> !cells[7 + j].equals("0"))
                .mapToObj(Data::name)
                .toList());
    Helpers.testConfigurableRoundtrip(selector);
    Helpers.testProtoSerialization(set);
    Helpers.testModelProtoSerialization(
        Data.classifier(0, 0.03).build().train(reduced), Label.class, reduced);
  }

  @Test
  void anOutputInLargeUnitsDoesNotCrowdOutAnother() {
    var data =
        Data.mapOutputs(
            Data.orthogonal(),
            e ->
                new Regressor(
                    new String[] {"large", "small", "still"},
                    new double[] {
                      1000.5 * Data.value(e, "a") + 500.5 * Data.value(e, "b"),
                      Data.value(e, "c"),
                      1
                    }));
    var set = new IILassoFeatureSelector<>(Data.regressor(0, 0.5).build()).select(data);
    assertThat(set.featureNames()).containsExactly("a", "c", "b");
    assertScores(set, 1, 1, 0.5);
  }

  @Test
  void stabilityGivesASureFeatureAShareOfOne() {
    var data =
        Data.mapOutputs(Data.regression("linear"), e -> new Regressor("y", Data.value(e, "x02")));
    var set = new IILassoFeatureSelector<>(Data.regressor(1, 0.5).build(), 6).select(data);
    assertThat(set.featureNames()).containsExactly("x02");
    assertScores(set, 1);
  }

  @Test
  void anEmptySelectionIsLogged() {
    try (LogCapture log = new LogCapture()) {
      assertThat(
              new IILassoFeatureSelector<>(Data.regressor(0, 9).build())
                  .select(Data.orthogonal())
                  .featureNames())
          .isEmpty();
      assertThat(log.lines)
          .anyMatch(line -> line.startsWith("WARNING") && line.contains("no feature"));
    }
  }

  @Test
  void aNegativeNumberOfSamplesIsRefused() {
    assertThatThrownBy(() -> new IILassoFeatureSelector<>(new IILassoRegressionTrainer(), -1))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("stabilitySamples", "'-1'");
  }
}
