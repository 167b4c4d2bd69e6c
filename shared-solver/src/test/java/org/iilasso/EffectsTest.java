package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.iilasso.internal.math.Quantiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are from R's lm, glm, coxph and sandwich::vcovHC on the same features. */
class EffectsTest {
  private static Model fit(Sample sample, Options.Builder options) {
    return sample.fit(options.alpha(1).lambda(0.05));
  }

  private static Effect effect(Model model, String name) {
    return model.signals().stream()
        .flatMap(signal -> signal.effects().stream())
        .filter(effect -> effect.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void assertEffect(Effect effect, double value, double low, double high) {
    assertThat(effect.value()).isCloseTo(value, withinPercentage(1e-3));
    assertThat(effect.low()).isCloseTo(low, withinPercentage(1e-3));
    assertThat(effect.high()).isCloseTo(high, withinPercentage(1e-3));
  }

  @Test
  void aNumericTargetGetsTheIntervalOfLeastSquares() {
    Model model = fit(Sample.reference("linear"), Options.builder());
    assertEffect(effect(model, "x02"), 0.2262465225, 0.1945525102, 0.2579405348);
    assertEffect(effect(model, "x13"), -0.6340822451, -0.8959167673, -0.3722477230);
    assertThat(model.toString()).containsPattern("x02 +0.226 +0.195 to 0.258");
    assertThat(model.signals())
        .filteredOn(signal -> !signal.isSupported())
        .isNotEmpty()
        .allMatch(signal -> signal.effects().isEmpty());
  }

  /** The standard errors of x1 are 0.153 under even noise, and 0.414 by the sandwich. */
  @Test
  void noiseThatGrowsWithTheMeanWidensTheInterval() {
    Effect effect = effect(Sample.input("left-out").fit(Options.builder()), "x1");
    assertThat(effect.value()).isCloseTo(3.1368359, within(1e-7));
    assertThat((effect.high() - effect.value()) / 1.972).isCloseTo(0.414, withinPercentage(20));
  }

  @Test
  void twoClassesGetOddsRatios() {
    Model model = fit(Sample.reference("logistic"), Options.builder());
    assertEffect(effect(model, "x02"), 1.138410556, 1.083285939, 1.196340271756);
    assertEffect(effect(model, "x07"), 7.495664045e-05, 7.657984426e-07, 0.007336784243);
    assertThat(effect(model, "x02").coefficient()).isCloseTo(Math.log(1.138410556), within(1e-7));
  }

  @Test
  void countsGetRateRatios() {
    Effect effect =
        effect(fit(Sample.reference("counts"), Options.builder().family(Family.POISSON)), "x12");
    assertThat(effect.value()).isCloseTo(1.128796689379, within(1e-7));
    // The intervals of a quasi-Poisson fit are a little narrower, as they trust one dispersion.
    assertThat(effect.low()).isBetween(1.08, 1.089892);
    assertThat(effect.high()).isBetween(1.169089, 1.18);
  }

  @Test
  void survivalTimesGetHazardRatios() {
    Model model =
        fit(Sample.reference("survival"), Options.builder().family(Family.COX).event("event"));
    assertEffect(effect(model, "x12"), 1.183846843864, 1.1075488456017, 1.26540093946);
  }

  @Test
  void separatedClassesGetOneLimitAndNoEstimate() {
    Model model = fit(Sample.input("module", "case", "control"), Options.builder());
    Effect effect = model.signals().get(0).effects().get(0);
    assertThat(effect.coefficient()).isInfinite().isNegative();
    assertThat(effect.low()).isZero();
    assertThat(effect.high()).isBetween(0.01, 0.9);
    assertThat(model.toString()).contains("no estimate  below 0.");
    assertThat(Model.fromBytes(model.toBytes())).isEqualTo(model);
  }

  @Test
  void twoLabelsThatBothLackTheClassAreNotCompared() {
    Frame frame = new Frame(1, 200).add("g", i -> i < 80 ? 0 : i < 140 ? 1 : 2, "p", "q", "r");
    frame.target(i -> i < 140 ? 0 : i % 3 > 0 ? 1 : 0, "no", "yes");
    assertThat(frame.fit(Options.builder().alpha(1).lambda(0.05)).signals().get(0).effects())
        .extracting(Effect::name)
        .containsExactly("g=r");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 12.706204736",
    "2.5, 3.574654842",
    "7, 2.364624252",
    "29, 2.045229642",
    "30, 2.042272456",
    "200, 1.971896224",
    "Infinity, 1.959963985"
  })
  void theMultipleOfAStandardErrorIsStudents(double freedom, double expected) {
    assertThat(Quantiles.student95(freedom)).isCloseTo(expected, within(1e-5));
  }
}
