package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.config.property.SimpleProperty;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.iilasso.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.regression.Regressor;
import org.tribuo.test.Helpers;

/** y = 3a + noise, where b is a copy of a, and c is noise. */
class SignalsTest {
  private final Random random = new Random(1);
  private final Dataset<Regressor> data =
      Data.numbers(
          Stream.generate(random::nextGaussian)
              .limit(40)
              .map(a -> new double[] {3 * a + random.nextGaussian(), a, a, random.nextGaussian()})
              .toArray(double[][]::new));

  @Test
  void copiesShareASignalAlsoAfterLoading() {
    var model = Data.regressor(1, 0.5).build().train(data);
    List<Signal> signals = ((IILassoModel<?>) Model.deserialize(model.serialize())).signals();
    assertThat(signals)
        .isEqualTo(model.getFit().signals())
        .singleElement()
        .matches(Signal::isSupported);
    assertThat(signals.get(0).candidates())
        .map(Signal.Candidate::attribute)
        .containsExactlyInAnyOrder(0, 1);
    assertThat(Data.regressor(1, 0.5).noSignals(true).build().train(data).signals()).isEmpty();
  }

  @Test
  void aClassifierHasSignals() {
    var model = Data.classifier(1, 0.05).build().train(Data.classification("logistic"));
    assertThat(model.signals()).isNotEmpty().isEqualTo(model.getFit().signals());
  }

  @Test
  void severalOutputsAreAskedOneByOne() {
    var two =
        Data.mapOutputs(
            data,
            e ->
                new Regressor(
                    new String[] {"y", "z"},
                    new double[] {Data.value(e, "a"), Data.value(e, "c")}));
    var trainer = Data.regressor(1, 0.1).build();
    assertThatIllegalStateException()
        .isThrownBy(trainer.train(two)::signals)
        .withMessageContaining("[y, z]");
    var set = IILassoFeatureSelector.bySupport(trainer).select(two);
    assertThat(set.featureNames()).containsExactly("c", "a", "b");
    assertThat(set.featureScores().get(1)).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void everyMemberOfAPoolIsActive() {
    var model = Data.regressor(10, 0.2).pool(4).build().train(Data.regression("linear"));
    List<String> members =
        model.getFit().pools().stream().flatMap(pool -> pool.members().stream()).toList();
    assertThat(members).hasSizeGreaterThan(model.signals().size());
    assertThat(model.getActiveFeatures().get("y")).containsExactlyInAnyOrderElementsOf(members);
    assertThat(model.getTopFeatures(-1).get("y"))
        .map(Pair::getA)
        .containsExactlyInAnyOrderElementsOf(members);
  }

  @Test
  void theSelectorScoresSupportTimesShareAndHonoursRoles() {
    var selector = IILassoFeatureSelector.bySupport(Data.regressor(1, 0.5).build());
    var set = selector.select(data);
    assertThat(set.featureNames()).containsExactly("a", "b");
    assertThat(set.featureScores())
        .allSatisfy(score -> assertThat(score).isCloseTo(0.5, within(1e-6)));
    Helpers.testConfigurableRoundtrip(selector);

    var withoutA = Data.regressor(1, 0.5).ignore("a").build();
    assertThat(
            Stream.of(
                IILassoFeatureSelector.bySupport(withoutA),
                new IILassoFeatureSelector<>(withoutA),
                new IILassoFeatureSelector<>(withoutA, 2)))
        .allSatisfy(
            each ->
                assertThat(each.select(data).featureNames()).startsWith("b").doesNotContain("a"));
  }

  @ParameterizedTest
  @CsvSource({
    "best, 0, pool, 1, 'coefficient, support'",
    "Support, 5, pool, 1, stabilitySamples",
    "support, 0, noSignals, true, noSignals",
    "support, 0, time, day, time order"
  })
  void aMeritThatCannotBeHadIsRefused(
      String merit, String samples, String property, String value, String cause) {
    var trainer = new ConfigurationData("trainer", IILassoRegressionTrainer.class.getName());
    trainer.add(property, new SimpleProperty(value));
    var selector = new ConfigurationData("selector", IILassoFeatureSelector.class.getName());
    selector.add("trainer", new SimpleProperty("trainer"));
    selector.add("merit", new SimpleProperty(merit));
    selector.add("stabilitySamples", new SimpleProperty(samples));
    try (var manager = new ConfigurationManager()) {
      manager.addConfiguration(List.of(trainer, selector));
      assertThatThrownBy(() -> manager.lookup("selector"))
          .isInstanceOf(PropertyException.class)
          .hasMessageContainingAll("merit", cause);
    }
  }
}
