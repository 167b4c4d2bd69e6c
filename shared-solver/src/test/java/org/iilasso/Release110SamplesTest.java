package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens models that release 1.1.0 fitted to synthetic data and saved. Every expected value is one
 * that the release gave, so neither the files nor the values are ever replaced.
 */
class Release110SamplesTest {
  /** Its attributes are a1, its near-copy a2, b, noise, the offset "known" and the event. */
  static Model cox() throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(open("cox-v2.ser"))) {
      return (Model) in.readObject();
    }
  }

  /** Its attributes are a1, site (north, east, south or west), a1's near-copy a2, and noise. */
  private static Model multinomial() throws IOException {
    try (InputStream in = open("multinomial-v2.bin")) {
      return Model.fromBytes(in.readAllBytes());
    }
  }

  private static InputStream open(String file) {
    return Release110SamplesTest.class.getResourceAsStream("/formats/" + file);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5, -1, 0.25, 3.5958611293571416, 1.0782315915753213, 0.1448328137177649",
    "NaN, -1, 0.5, -0.5, 24.579452139439194, -1.1621641031634498, 0.8141463758717611"
  })
  void aSerialisedPooledCoxModelWithAnOffsetPredictsAsBefore(
      double a1, double a2, double b, double offset, double mean, double risk, double beyondSix)
      throws Exception {
    Model model = cox();
    Row row = Row.dense(a1, a2, b, 0, offset, Double.NaN);
    assertThat(model.predict(row)).isCloseTo(mean, within(1e-12));
    assertThat(model.riskScore(row)).isCloseTo(risk, within(1e-12));
    assertThat(model.survival().orElseThrow().probability(risk, 6))
        .isCloseTo(beyondSix, within(1e-12));
  }

  @Test
  void aSerialisedCoxModelKeepsItsSignalsPoolsAndConcordance() throws Exception {
    Model model = cox();
    assertThat(model.signals())
        .extracting(Signal::name, Signal::support)
        .containsExactly(tuple("a2", 0.9999955645070545), tuple("b", 0.99344762584664));
    assertThat(model.signals().get(0).candidates())
        .extracting(Signal.Candidate::name, Signal.Candidate::share, Signal.Candidate::correlation)
        .containsExactly(
            tuple("a1", 0.5653646810094459, 0.9760900141613865),
            tuple("a2", 0.43463531899055335, 1.0));
    assertThat(model.pools())
        .extracting(Pool::members, Pool::weights, Pool::standardised)
        .containsExactly(
            tuple(
                List.of("a2", "a1"),
                List.of(0.5107628291712499, 0.48923717082875007),
                0.6778039693113502),
            tuple(List.of("b"), List.of(1.0), -0.48395978833678593));
    Survival survival = model.survival().orElseThrow();
    assertThat(survival.events()).isEqualTo(49);
    assertThat(survival.concordance()).isEqualTo(0.7426187419768935);
    assertThat(survival.riskGroups())
        .extracting(Survival.RiskGroup::rows)
        .containsExactly(20, 20, 20);
  }

  @ParameterizedTest
  @CsvSource({
    "0, p, 0.5110713358605903, 0.23101575890670367, 0.25791290523270594",
    "1, q, 0.14480810747921208, 0.7821142669906384, 0.07307762553014957",
    "2, p, 0.5110713358605903, 0.23101575890670367, 0.25791290523270594",
    "3, r, 0.22051955196984033, 0.09967980608087805, 0.6798006419492817",
    "NaN, p, 0.5110713358605903, 0.23101575890670367, 0.25791290523270594"
  })
  void threeClassesArePredictedAsBeforeAtEachLabelOfANominalAttribute(
      double site, String label, double p, double q, double r) throws IOException {
    Model model = multinomial();
    Row row = Row.dense(0.5, site, 0.25, 1);
    assertThat(model.probabilities(row)).containsExactly(new double[] {p, q, r}, within(1e-12));
    assertThat(model.predictLabel(row)).isEqualTo(label);
  }

  @Test
  void theSignalsOfThreeClassesKeepTheirEquationsAndIndicators() throws IOException {
    List<Signal> signals = multinomial().signals();
    assertThat(signals)
        .extracting(Signal::equation, Signal::name, Signal::attribute, Signal::support)
        .containsExactly(
            tuple(1, "site=east", 1, 0.9999999999760112),
            tuple(0, "a2", 2, 0.9999999289032335),
            tuple(2, "site=west", 1, 0.9999998990659911));
    assertThat(signals.stream().flatMap(signal -> signal.candidates().stream()))
        .extracting(Signal.Candidate::name, Signal.Candidate::attribute, Signal.Candidate::share)
        .containsExactly(
            tuple("site=east", 1, 1.0),
            tuple("a2", 2, 0.7444945050833152),
            tuple("a1", 0, 0.2555054949166832),
            tuple("site=west", 1, 1.0));
  }
}
