package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import java.io.ByteArrayInputStream;
import java.io.ObjectInputStream;
import java.util.List;
import org.iilasso.Options;
import org.iilasso.Pool;
import org.iilasso.Signal;
import org.junit.jupiter.api.Test;
import org.tribuo.classification.Label;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.RegressionFactory;

/**
 * Opens a model and a configuration that release 1.1.0 saved. The configuration sets each property
 * that the release added, for Lasso fits to the reference data. Every expected value is one that
 * the release gave, so neither the files nor the values are ever replaced.
 */
class Release110SamplesTest {
  private static Object configured(String component) {
    try (var manager = new ConfigurationManager("/stored/v1/roles.xml")) {
      return manager.lookup(component);
    }
  }

  @Test
  void aSerialisedPooledCoxModelWithAnOffsetIsAsItWasSaved() throws Exception {
    var bytes = new ByteArrayInputStream(Data.bytes("stored/v1/cox-pooled-offset.ser"));
    var model = (IILassoRegressionModel) new ObjectInputStream(bytes).readObject();
    var example =
        new ArrayExample<>(
            RegressionFactory.UNKNOWN_REGRESSOR,
            new String[] {"a1", "a2", "b", "known"},
            new double[] {1, 0.5, -1, 0.25});
    assertThat(Data.predict(model, example)).isCloseTo(3.5958611293571416, within(1e-12));
    assertThat(model.riskScore(example)).isCloseTo(1.0782315915753213, within(1e-12));
    assertThat(model.signals())
        .extracting(Signal::name, Signal::support)
        .containsExactly(tuple("a2", 0.9999955645070545), tuple("b", 0.99344762584664));
    assertThat(model.getFit().pools())
        .extracting(Pool::members, Pool::weights)
        .containsExactly(
            tuple(List.of("a2", "a1"), List.of(0.5107628291712499, 0.48923717082875007)),
            tuple(List.of("b"), List.of(1.0)));
  }

  @Test
  void aConfiguredEventSubjectIgnoreAndPoolTrainAsBefore() {
    var data = Data.regression("survival");
    var model = ((IILassoRegressionTrainer) configured("cox")).train(data);
    assertThat(model.getFit().options().orElseThrow())
        .extracting(Options::event, Options::subject, Options::ignore, Options::pool)
        .containsExactly("event", "x24", List.of("x22", "x23"), 3);
    assertThat(model.riskScore(data.getExample(0))).isCloseTo(-0.1100342, within(1e-5));
  }

  @Test
  void aConfiguredExposureTimeNoSignalsAndMaxCorrelationTrainAsBefore() {
    var data = Data.regression("exposure");
    var model = ((IILassoRegressionTrainer) configured("rates")).train(data);
    assertThat(model.getFit().options().orElseThrow())
        .extracting(Options::exposure, Options::time, Options::noSignals, Options::maxCorrelation)
        .containsExactly("years", "x24", true, 0.95);
    assertThat(Data.predict(model, data.getExample(0))).isCloseTo(10.8390049, within(1e-5));
  }

  @Test
  void aConfiguredOffsetAndPositiveLabelTrainAsBefore() {
    var data = Data.classification("offset");
    var model = ((IILassoClassificationTrainer) configured("classification")).train(data);
    assertThat(model.getWeights()).containsOnlyKeys("no");
    assertThat(Data.probability(model, data.getExample(0), "no"))
        .isCloseTo(0.2301535, within(1e-5));
  }

  @Test
  void aConfiguredMeritOfSupportStillRanksBySupport() {
    @SuppressWarnings("unchecked") // Its trainer is the configuration's classifier.
    var selector = (IILassoFeatureSelector<Label>) configured("selector");
    var selected = selector.select(Data.classification("offset"));
    // Training anew weighs signals by the present recipe. The release gave 0.778.
    assertThat(selected.featureNames()).startsWith("x07", "x09", "x10");
    assertThat(selected.featureScores().get(0)).isCloseTo(0.778, within(0.03));
  }
}
