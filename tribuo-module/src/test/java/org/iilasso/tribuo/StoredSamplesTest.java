package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/**
 * Files of each released format must load for ever: add samples, and never replace them. These are
 * Lasso fits to the reference data, and the expected values follow from glmnet's coefficients.
 */
class StoredSamplesTest {
  private static <T extends Output<T>> Example<T> query(T unknown) {
    return new ArrayExample<>(
        unknown,
        new String[] {"x01", "x02", "x03", "x05", "x07", "x11", "x15", "x23"},
        new double[] {1, 3, -2, 5, 0.1, 5, -2, 5});
  }

  private static Model<?> load(String file) throws IOException, ClassNotFoundException {
    InputStream in = new ByteArrayInputStream(Data.bytes("stored/v1/" + file));
    return file.endsWith(".ser")
        ? (Model<?>) new ObjectInputStream(in).readObject()
        : Model.deserializeFromStream(in);
  }

  @ParameterizedTest
  @CsvSource({"linear.tribuo, 2.1976266", "linear.ser, 2.1976266", "poisson.tribuo, 1.1675769"})
  void regressionsPredictAsBefore(String file, double expected) throws Exception {
    assertThat(
            Data.predict(
                load(file).castModel(Regressor.class), query(RegressionFactory.UNKNOWN_REGRESSOR)))
        .isCloseTo(expected, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "binary.tribuo, yes, 0.2072777",
    "multinomial.tribuo, a, 0.7595339",
    "multinomial.tribuo, b, 0.166549",
    "multinomial.ser, c, 0.0739171"
  })
  void classifiersPredictAsBefore(String file, String label, double expected) throws Exception {
    assertThat(
            Data.probability(
                load(file).castModel(Label.class), query(LabelFactory.UNKNOWN_LABEL), label))
        .isCloseTo(expected, within(1e-6));
  }

  @Test
  void aModelOfRelease100HasNoSignals() throws Exception {
    assertThat(((IILassoModel<?>) load("linear.tribuo")).signals()).isEmpty();
  }

  /**
   * From release 1.1.0, with the categorical fields "event" and "site", of which the second is
   * ignored. The mean time is that which the release gave.
   */
  @ParameterizedTest
  @ValueSource(strings = {"cox.tribuo", "cox.ser"})
  void aCoxModelWithFieldsScoresAsBefore(String file) throws Exception {
    var model = (IILassoRegressionModel) load(file);
    var example = query(RegressionFactory.UNKNOWN_REGRESSOR);
    assertThat(model.riskScore(example)).isCloseTo(4.8317413, within(1e-5));
    assertThat(Data.predict(model, example)).isCloseTo(0.0025997, within(1e-7));
    assertThat(model.signals()).isNotEmpty();
    assertThat(model.performance()).isEmpty();
  }

  /** From release 1.1.0. Its value at one year is that which the release gave. */
  @Test
  void aPooledModelWithAnExposurePredictsAsBefore() throws Exception {
    var model = (IILassoRegressionModel) load("pooled-exposure.tribuo");
    var example = query(RegressionFactory.UNKNOWN_REGRESSOR);
    example.add(new Feature("years", 2));
    assertThat(Data.predict(model, example)).isCloseTo(2 * 176.195098, withinPercentage(1e-4));
    assertThat(model.getFit().pools()).anyMatch(pool -> pool.members().size() > 1);
  }

  @Test
  void aConfigurationWithEveryPropertyTrainsAsBefore() {
    try (var manager = new ConfigurationManager("/stored/v1/configuration.xml")) {
      var model =
          ((IILassoRegressionTrainer) manager.lookup("regression"))
              .train(Data.regression("linear"));
      assertThat(Data.predict(model, query(RegressionFactory.UNKNOWN_REGRESSOR)))
          .isCloseTo(1.5164098, within(1e-5));
      assertThat(manager.lookup("classification").toString()).contains("similarity.csv");
      assertThat(
              ((IILassoFeatureSelector<?>) manager.lookup("selector"))
                  .getProvenance()
                  .getConfiguredParameters()
                  .get("stabilitySamples"))
          .hasToString("4");
    }
  }

  /** Three of its four rows at a = 1 were "p". The dataset had the label "gone" before clear(). */
  @Test
  void aClassifierFromAClearedDatasetLoadsWithoutItsStaleLabel() throws Exception {
    var model = load("cleared.ser").castModel(Label.class);
    var example = Data.example(LabelFactory.UNKNOWN_LABEL, 1);
    assertThat(Data.probability(model, example, "p")).isCloseTo(0.75, within(1e-6));
    assertThat(model.predict(example).getOutputScores()).containsOnlyKeys("a", "p");
    assertThat(Model.deserialize(model.serialize()).getOutputIDInfo().size()).isEqualTo(2);
  }

  @Test
  void aStoredProvenanceRebuildsItsTrainer() throws Exception {
    var components =
        ProvenanceUtil.extractConfiguration(
            load("linear.tribuo").getProvenance().getTrainerProvenance());
    try (var manager = new ConfigurationManager()) {
      manager.addConfiguration(components);
      var trainer = (IILassoRegressionTrainer) manager.lookup(components.get(0).getName());
      assertThat(
              Data.predict(
                  trainer.train(Data.regression("linear")),
                  query(RegressionFactory.UNKNOWN_REGRESSOR)))
          .isCloseTo(2.1976266, within(1e-5));
    }
  }
}
