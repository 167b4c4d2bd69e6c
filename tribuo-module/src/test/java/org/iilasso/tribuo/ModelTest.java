package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.iilasso.StandIn;
import org.iilasso.Term;
import org.iilasso.TuningRow;
import org.junit.jupiter.api.Test;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

class ModelTest {
  /** On orthogonal features the Lasso shrinks each coefficient by lambda: y = 10 + 2.5a - 0.5b. */
  private final IILassoRegressionModel model =
      Data.regressor(0, 0.5).build().train(Data.orthogonal());

  @Test
  void absentFeaturesAreZeroAndUnknownOnesAreIgnored() {
    Example<Regressor> example =
        new ArrayExample<>(
            RegressionFactory.UNKNOWN_REGRESSOR, new String[] {"b", "new"}, new double[] {4, 99});
    assertThat(Data.predict(model, example))
        .isCloseTo(8, within(1e-9))
        .isEqualTo(Data.predict(model, Data.query(0, 4, 0)));
    assertThat(model.predict(example).getNumActiveFeatures()).isEqualTo(1);
  }

  @Test
  void anAbsentFeatureIsZeroAndNotItsMean() {
    var shifted =
        Data.regressor(0, 0)
            .build()
            .train(Data.numbers(new double[] {21, 10, 5}, new double[] {23, 11, 5}));
    assertThat(Data.predict(shifted, only("b"))).isCloseTo(1, within(1e-6));
    assertThat(Data.predict(shifted, Data.query(Double.NaN, 5))).isCloseTo(22, within(1e-9));
  }

  @Test
  void anExampleNeedsAKnownFeatureButNotASelectedOne() {
    assertThat(Data.predict(model, only("c"))).isCloseTo(10, within(1e-9));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.predict(only("new")))
        .withMessageContaining("no feature of the training data");
  }

  private static Example<Regressor> only(String feature) {
    return new ArrayExample<>(
        RegressionFactory.UNKNOWN_REGRESSOR, List.of(new Feature(feature, 1)));
  }

  @Test
  void anInfiniteValueIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.predict(Data.query(1, Double.POSITIVE_INFINITY)))
        .withMessageContaining("'b'");
  }

  @Test
  void anEmptyModelPredictsTheMean() {
    var empty = Data.regressor(1, 100).build().train(Data.orthogonal());
    assertThat(Data.predict(empty, Data.query(5, 6, 7))).isCloseTo(10, within(1e-12));
    assertThat(empty.getActiveFeatures()).isEqualTo(Map.of("y", List.of()));
    assertThat(Data.weights(empty, "y")).containsExactly(0, 0, 0);
  }

  @Test
  void topFeaturesAreSignedAndPerStandardDeviation() {
    var data =
        Data.mapFeatures(
            Data.orthogonal(),
            f ->
                Stream.of(
                    new Feature(f.getName(), f.getValue() * (f.getName().equals("a") ? 100 : 1))));
    var scaled = Data.regressor(0, 0.5).build().train(data);
    assertPairs(scaled.getTopFeatures(-1).get("y"), List.of("a", "b"), 2.5, -0.5);
    assertPairs(scaled.getTopFeatures(1).get("y"), List.of("a"), 2.5);
  }

  @Test
  void anExcuseGivesEachContributionLargestFirst() {
    var excuse = model.getExcuse(Data.query(-2, -4, 1)).orElseThrow();
    assertPairs(excuse.excuse("y"), List.of("b", "a"), 2, -5);
    assertThat(excuse.getPrediction().getOutput().getValues()[0]).isCloseTo(7, within(1e-9));
  }

  private static void assertPairs(
      List<Pair<String, Double>> pairs, List<String> names, double... values) {
    assertThat(pairs).map(Pair::getA).isEqualTo(names);
    assertThat(pairs.stream().mapToDouble(Pair::getB).toArray())
        .containsExactly(values, within(1e-6));
  }

  @Test
  void outputsKeepTheirOwnCoefficients() {
    var data =
        Data.mapOutputs(
            Data.orthogonal(),
            e ->
                new Regressor(
                    new String[] {"z", "b2", "b10"},
                    new double[] {
                      1 + 2 * Data.value(e, "a"),
                      2 + 3 * Data.value(e, "b"),
                      3 + 4 * Data.value(e, "c")
                    }));
    var many = Data.regressor(0, 0.5).build().train(data);

    assertThat(Data.weights(many, "z")).containsExactly(new double[] {1.5, 0, 0}, within(1e-9));
    assertThat(Data.weights(many, "b2")).containsExactly(new double[] {0, 2.5, 0}, within(1e-9));
    assertThat(Data.weights(many, "b10")).containsExactly(new double[] {0, 0, 3.5}, within(1e-9));
    Regressor predicted = many.predict(Data.query(1, 1, 1)).getOutput();
    assertThat(predicted.getNames()).containsExactly("b10", "b2", "z");
    assertThat(predicted.getValues()).containsExactly(new double[] {6.5, 4.5, 2.5}, within(1e-9));
    assertThat(many.getFit("b2").equations().get(0).coefficient("b")).isCloseTo(2.5, within(1e-9));
    assertThat(many.getReport()).contains("b10", "b2");
    assertThatIllegalStateException()
        .isThrownBy(many::getFit)
        .withMessageContaining("[b10, b2, z]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> many.getFit("y"))
        .withMessageContaining("no output 'y'");
  }

  @Test
  void twoClassesModelTheLabelThatSortsLast() {
    // "p" precedes "a" in hash order.
    var data = Data.quarters();
    var binary = Data.classifier(0, 0).build().train(data);
    Example<Label> high = Data.example(LabelFactory.UNKNOWN_LABEL, 1);

    assertThat(binary.getWeights()).containsOnlyKeys("p");
    assertThat(Data.weights(binary, "p")[0]).isCloseTo(Math.log(9), within(1e-6));
    assertThat(binary.generatesProbabilities()).isTrue();
    assertThat(binary.predict(high).getOutput().getLabel()).isEqualTo("p");
    assertThat(Data.probability(binary, high, "p")).isCloseTo(0.75, within(1e-6));
    assertThat(Data.probability(binary, high, "a")).isCloseTo(0.25, within(1e-6));
    assertThat(binary.getActiveFeatures()).isEqualTo(Map.of("a", List.of("a"), "p", List.of("a")));
    // The feature's standard deviation is 1/2.
    assertPairs(binary.getTopFeatures(1).get("p"), List.of("a"), Math.log(9) / 2);
    assertPairs(binary.getTopFeatures(1).get("a"), List.of("a"), -Math.log(9) / 2);
    var excuse = binary.getExcuse(high).orElseThrow();
    assertPairs(excuse.excuse("p"), List.of("a"), Math.log(3));
    assertPairs(excuse.excuse("a"), List.of("a"), -Math.log(3));
  }

  @Test
  void aCopyAndTheWeightsAreIndependentOfTheModel() {
    IILassoRegressionModel copy = model.copy();
    copy.setName("other");
    model.getWeights().get("y").scaleInPlace(7);
    assertThat(model.getName()).isEqualTo("iilasso");
    assertThat(copy.getProvenance()).isEqualTo(model.getProvenance());
    assertThat(Data.weights(model, "y")[0]).isCloseTo(2.5, within(1e-9));
    assertThat(Data.predict(copy, Data.query(2, 2))).isCloseTo(14, within(1e-9));
  }

  @Test
  void theReportStandInsAndTuningTableAreThere() {
    var data =
        Data.mapFeatures(
            Data.regression("linear"),
            f ->
                f.getName().equals("x07")
                    ? Stream.of(f, new Feature("x07 twin", -f.getValue()))
                    : Stream.of(f));
    var tuned = IILassoRegressionTrainer.builder().alpha(0, 1).lambda(0.5, 0.2).build().train(data);
    assertThat(tuned.getFit().tuning()).map(TuningRow::strength).containsExactly(0.0, 1.0);
    assertThat(tuned.getFit().equations().get(0).terms())
        .flatMap(Term::standIns)
        .map(StandIn::name)
        .contains("x07 twin");
    assertThat(tuned.getReport()).contains("x07 twin");
  }
}
