package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
  private final Sample sample = Sample.reference("logistic");
  private final Model model = sample.fit(Options.builder().numLambdas(20).folds(5));

  @Test
  void aFitOnArraysIsThreeLines() {
    String[] labels =
        Arrays.stream(sample.y).mapToObj(y -> y == 0 ? "no" : "yes").toArray(String[]::new);
    Model fitted = IILasso.fit(Dataset.classification(sample.x, labels));
    assertThat(fitted.equations().get(0).name()).isEqualTo("yes");
    assertThat(
            IntStream.range(0, labels.length)
                .filter(i -> fitted.predict(sample.x[i]) == sample.y[i])
                .count())
        .isGreaterThan(105);
  }

  @Test
  void standInsAreTheMostCorrelatedUnselectedFeatures() {
    Oracle oracle = new Oracle(sample);
    assertThat(model.equations().get(0).terms().get(0).standIns()).isNotEmpty();
    for (Term term : model.equations().get(0).terms()) {
      ToDoubleFunction<Integer> strength = j -> Math.abs(oracle.correlation(j, term.attribute()));
      List<Integer> expected =
          IntStream.range(0, 24)
              .boxed()
              .filter(j -> model.importance()[j] == 0 && strength.applyAsDouble(j) > 0.5)
              .sorted(Comparator.comparingDouble(strength).reversed())
              .limit(3)
              .toList();
      assertThat(term.standIns())
          .extracting(StandIn::name)
          .isEqualTo(expected.stream().map(sample.names::get).toList());
      assertThat(term.standIns().stream().mapToDouble(StandIn::correlation).toArray())
          .containsExactly(
              expected.stream().mapToDouble(j -> oracle.correlation(j, term.attribute())).toArray(),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.3, 0.015})
  void correlationMeasuresCoverAllSelectedPairs(double density) {
    Sample wide = Sample.random(1, 200, 420, 0, density);
    Model fitted = wide.fit(Options.builder().alpha(0.1).lambda(0.1));
    Oracle oracle = new Oracle(wide);
    int[] selected = fitted.equations().get(0).terms().stream().mapToInt(Term::attribute).toArray();
    java.util.DoubleSummaryStatistics pairs =
        Arrays.stream(selected)
            .boxed()
            .flatMapToDouble(
                j ->
                    Arrays.stream(selected)
                        .filter(k -> k < j)
                        .mapToDouble(k -> Math.abs(oracle.correlation(j, k))))
            .summaryStatistics();
    assertThat(fitted.maxCorrelation()).isCloseTo(pairs.getMax(), within(1e-12));
    assertThat(fitted.meanCorrelation()).isCloseTo(pairs.getAverage(), within(1e-12));
    assertThat(fitted.correlations().get(0).value(0, 2))
        .isCloseTo(oracle.correlation(selected[0], selected[2]), within(1e-12));
  }

  @Test
  void theReportNamesTheClassAndMarksTheChosenRow() {
    assertThat(model.toString())
        .contains("y = yes (against no)", "Odds ratio", "Stand-ins", "0 (Lasso)")
        .containsOnlyOnce("<- chosen");
  }

  @Test
  void smallCoefficientsAndOddNamesPrintAsTheyAre() {
    Sample odd =
        Sample.of(new double[][] {{0}, {0}, {0}, {0}}, new double[] {0, 1, 2, 3})
            .plus("<html>'%s',\n*/ 遺伝子", i -> i * 4e11);
    assertThat(odd.fit(Options.builder().alpha(0).lambda(0)).toString())
        .contains("<html>'%s',\\u000a*/ 遺伝子", "2.500e-12");
  }

  @Test
  void theStoredFormHoldsTheWholeModel() throws Exception {
    assertThat(Model.fromBytes(model.toBytes())).isEqualTo(model).hasToString(model.toString());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(model);
  }

  @Test
  void damageIsDetected() {
    byte[] bytes = model.toBytes();
    assertThatThrownBy(() -> Model.fromBytes(Arrays.copyOf(bytes, 500)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> Model.fromBytes(new byte[20]))
        .hasMessageContaining("not a stored IILasso model");
    bytes[7] = 3;
    assertThatThrownBy(() -> Model.fromBytes(bytes)).hasMessageContaining("checksum");
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 4);
    ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue());
    assertThatThrownBy(() -> Model.fromBytes(bytes)).hasMessageContaining("format version 3");
  }

  @Test
  void aModelStoredInFormatOneOpens() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/formats/model-v1.bin")) {
      Model stored = Model.fromBytes(in.readAllBytes());
      // The Lasso on the logistic reference data at lambda 0.03, as glmnet gives it.
      assertThat(stored.equations().get(0).coefficient("x07")).isCloseTo(-5.67739773, within(1e-6));
      assertThat(stored.equations().get(0).intercept()).isCloseTo(-2.828651639, within(1e-6));
      assertThat(stored.curves().get(0).points())
          .extracting(Curve.Point::lambda)
          .containsExactly(0.1, 0.03);
      assertThat(stored.toString()).contains("7 of 24 attributes", "10-fold");
    }
  }
}
