package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.dataset.DatasetView;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

class HardFeaturesTest {
  private static double[] fit(Dataset<Regressor> data) {
    return Data.weights(Data.regressor(1, 0.2).build().train(data), "y");
  }

  @Test
  void constantAndDuplicatedColumnsAreExactlyZero() {
    var data =
        Data.mapFeatures(
            Data.orthogonal(),
            f ->
                f.getName().equals("a")
                    ? Stream.of(
                        f,
                        new Feature("d", 0.1),
                        new Feature("e", -7 * f.getValue()),
                        new Feature("f", f.getValue()))
                    : Stream.of(f));
    assertThat(Data.regressor(1, 0.2).build().train(data).getActiveFeatures().get("y"))
        .containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource({"1e-60, 0", "1e60, 0", "1000, 1.7e9"})
  void unitsChangeNoPrediction(double scale, double shift) {
    var data = Data.regression("linear");
    var moved =
        Data.mapFeatures(
            data, f -> Stream.of(new Feature(f.getName(), f.getValue() * scale + shift)));
    var plain = new IILassoRegressionTrainer().train(data);
    var model = new IILassoRegressionTrainer().train(moved);
    assertThat(model.getActiveFeatures()).isEqualTo(plain.getActiveFeatures());
    assertThat(Data.predict(model, moved.getExample(0)))
        .isCloseTo(Data.predict(plain, data.getExample(0)), within(1e-5));
  }

  @Test
  void dataBeyondTheHeapIsRefusedWithItsSize() {
    String[] names = IntStream.range(0, 2000).mapToObj(j -> "f" + j).toArray(String[]::new);
    double[] ones = DoubleStream.generate(() -> 1).limit(names.length).toArray();
    Example<Regressor> example = new ArrayExample<>(new Regressor("y", 1), names, ones);
    var data = Data.of(new RegressionFactory(), List.of(example));
    int[] repeats = new int[(int) (Runtime.getRuntime().maxMemory() / Double.BYTES / names.length)];
    var view = new DatasetView<>(data, repeats, "repeats");
    assertThatThrownBy(() -> new IILassoRegressionTrainer().train(view))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("Not enough memory", "-Xmx");
  }

  @Test
  void theOrderOfFeatureNamesChangesNoCoefficient() {
    var data = Data.regression("linear");
    double[] reversed =
        fit(
            Data.mapFeatures(
                data,
                f ->
                    Stream.of(
                        new Feature(
                            Data.name(24 - Integer.parseInt(f.getName().substring(1))),
                            f.getValue()))));
    assertThat(IntStream.range(0, 24).mapToDouble(j -> reversed[23 - j]).toArray())
        .containsExactly(fit(data), within(1e-7));
  }

  @Test
  void onePredictorWithANegativeEffectIsFitted() {
    assertThat(fit(Data.numbers(new double[] {2, -1}, new double[] {-2, 1})))
        .containsExactly(new double[] {-1.8}, within(1e-9));
  }

  @Test
  void sparseExamplesGiveTheModelOfExplicitZeros() {
    var dense =
        Data.mapFeatures(
            Data.regression("linear"),
            f -> Stream.of(new Feature(f.getName(), f.hashCode() % 3 == 0 ? f.getValue() : 0)));
    var sparse = Data.mapFeatures(dense, f -> Stream.of(f).filter(kept -> kept.getValue() != 0));
    assertThat(fit(sparse)).containsExactly(fit(dense), within(1e-9));
  }

  @Test
  void sparseDataTooLargeToDensifyIsFitted() {
    // As doubles, 60,000 rows of 60,000 features would take 29 GB.
    var data =
        Data.of(
            new RegressionFactory(),
            IntStream.range(0, 60_000)
                .<Example<Regressor>>mapToObj(
                    i ->
                        new ArrayExample<>(
                            new Regressor("y", i % 2),
                            new String[] {"id" + i, "signal"},
                            new double[] {1, i % 2}))
                .toList());
    var model = Data.regressor(1, 0.1).build().train(data);
    assertThat(model.getActiveFeatures().get("y")).containsExactly("signal");
    assertThat(model.getFit().equations().get(0).coefficient("signal"))
        .isCloseTo(0.8, within(1e-7));
  }

  @Test
  void weightsActAsCopiesAndOnlyTheirProportionsMatter() {
    List<Example<Regressor>> rows = new ArrayList<>(Data.regression("linear").getData());
    rows.set(0, rows.get(1));
    rows.add(rows.get(1));
    var weighted = Data.regression("linear");
    weighted.forEach(example -> example.setWeight(5));
    weighted.getExample(0).setWeight(0);
    weighted.getExample(1).setWeight(15);
    assertThat(fit(weighted))
        .containsExactly(fit(Data.of(new RegressionFactory(), rows)), within(1e-7));
  }

  @Test
  void aMissingTrainingValueBecomesTheMean() {
    var data = Data.numbers(new double[] {1, 1}, new double[] {3, 3}, new double[] {2, 77});
    data.getExample(2).set(new Feature("a", Double.NaN));
    var model = Data.regressor(0, 0).build().train(data);
    assertThat(Data.weights(model, "y")).containsExactly(new double[] {1}, within(1e-7));
    assertThat(model.getReport()).contains("1 missing value");
  }

  @Test
  void oddNamesStayTextThroughOptionsAndStorage() {
    String name = "=\"x\", <html>*/ \u6E29\u5EA6=1";
    var data =
        Data.mapFeatures(
            Data.orthogonal(),
            f -> Stream.of(f.getName().equals("a") ? new Feature(name, f.getValue()) : f));
    var model =
        (IILassoRegressionModel)
            Model.deserialize(
                Data.regressor(0, 9)
                    .penaltyFactors(Map.of(name, 0.0))
                    .build()
                    .train(data)
                    .serialize());
    assertThat(model.getActiveFeatures().get("y")).containsExactly(name);
    assertThat(model.getReport()).contains(name);
  }

  @Test
  void featuresThatShareAnIdAreSummed() {
    var model = Data.regressor(0, 0.5).build().train(Data.orthogonal());
    Example<Regressor> twice =
        new ArrayExample<>(
            RegressionFactory.UNKNOWN_REGRESSOR,
            new String[] {"a", "b", "a"},
            new double[] {1, 2, 3});
    assertThat(Data.predict(model, twice)).isCloseTo(19, within(1e-9));
  }

  @Test
  void anInfiniteValueOrANegativeWeightNamesTheRow() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                fit(
                    Data.numbers(
                        new double[] {1, 1, 1}, new double[] {2, 2, Double.NEGATIVE_INFINITY})))
        .withMessageContainingAll("Row 2", "'b'");
    var data = Data.orthogonal();
    data.getExample(2).setWeight(-1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fit(data))
        .withMessageContainingAll("Row 3", "weight -1");
  }
}
