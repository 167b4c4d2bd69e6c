package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unshrunk effects and their intervals, against plain regressions. */
class IntervalsTest {
  private static final double Z = 1.959964;

  private static void assertInterval(
      Finding.Estimate estimate, double scale, double value, double margin) {
    assertThat(
            new double[] {
              estimate.low() * scale, estimate.value() * scale, estimate.high() * scale
            })
        .containsExactly(
            new double[] {value - margin, value, value + margin}, within(2e-4 * margin));
  }

  /** Returns HC3 for the first slope, with the leverage of the other columns taken as its mean. */
  private static double sandwich(Algebra.Regression fit) {
    double[] inverse = Algebra.inverse(fit.information)[1];
    int rows = fit.residuals.length;
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      double pull = Algebra.dot(inverse, fit.row(i));
      double leverage = (fit.x.length - 1.0) / rows + pull * pull / inverse[1];
      sum += Math.pow(pull * fit.residuals[i] / (1 - leverage), 2);
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void numbersGetTheLargerOfTheUsualVarianceAndTheSandwich(boolean noisyAtTheEnds) {
    Frame frame = new Frame(1, 30);
    frame.add("a", i -> 5 + 3 * frame.random.nextGaussian()).normal("b");
    frame.target(
        i ->
            frame.at("a", i)
                + (Math.abs(frame.at("a", i) - 5) > 3 == noisyAtTheEnds ? 3 : 0.3)
                    * frame.random.nextGaussian());
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    Algebra.Regression fit =
        new Algebra.Regression(ModelKind.LINEAR, frame.y, frame.column("a"), frame.column("b"));
    double variance =
        noisyAtTheEnds
            ? sandwich(fit)
            : fit.squares() / 27 * Algebra.inverse(fit.information)[1][1];
    assertInterval(
        new Effects(scales.weighing, scales.blocks("a", "b")).of(scales.block("a")).get(0),
        scales.weighing.training.spec.response.scale,
        fit.coefficients[1],
        2.051831 * Math.sqrt(variance));
  }

  /** Each of 10 or 20 rows is there three times, so that only the latter are enough subjects. */
  @ParameterizedTest
  @CsvSource({
    "10, false, 2.306004",
    "10, true, 2.306004",
    "20, false, 2.100922",
    "20, true, 2.100922"
  })
  void replicatesGiveTheIntervalOfTheirSubjects(
      int subjects, boolean noisyAtTheEnds, double student) {
    Frame once = new Frame(2, subjects).normal("a");
    once.target(
        i ->
            once.at("a", i)
                + (Math.abs(once.at("a", i)) > 0.7 == noisyAtTheEnds ? 1 : 0.05)
                    * once.random.nextGaussian());
    Frame frame =
        new Frame(2, 3 * subjects)
            .add("a", i -> once.at("a", i / 3))
            .add("id", i -> Math.floorDiv(i, 3))
            .target(i -> once.y[i / 3]);
    Scales scales = new Scales(frame, Options.builder().subject("id"));
    Algebra.Regression fit = new Algebra.Regression(ModelKind.LINEAR, once.y, once.column("a"));
    // Too few subjects are not left out whole; the rows' sandwich gets the design effect instead.
    double sandwich =
        subjects < 15
            ? 3 * sandwich(new Algebra.Regression(ModelKind.LINEAR, frame.y, frame.column("a")))
            : sandwich(fit);
    double variance =
        Math.max(sandwich, fit.squares() / (subjects - 2) * Algebra.inverse(fit.information)[1][1]);
    assertInterval(
        new Effects(scales.weighing, scales.blocks("a")).of(scales.block("a")).get(0),
        scales.weighing.training.spec.response.scale,
        fit.coefficients[1],
        student * Math.sqrt(variance));
  }

  @Test
  void aLabelHasTheOddsRatioOfItsTableAgainstTheCommonest() {
    // The labels have 40, 20 and 10 rows, with 10, 10 and 3 of the second class, and two are rare.
    Frame frame =
        new Frame(1, 74)
            .add(
                "site",
                i -> i < 40 ? 0 : i < 60 ? 1 : i < 70 ? 2 : i / 2 - 32,
                Frame.names("s", 5));
    frame.target(i -> i < 10 || (i >= 50 && i < 63) || i == 70 ? 1 : 0, "no", "yes");
    Scales scales = new Scales(frame, ModelKind.LOGISTIC);
    List<Finding.Estimate> estimates =
        new Effects(scales.weighing, scales.blocks("site")).of(scales.block("site"));
    assertThat(estimates).extracting(Finding.Estimate::feature).containsExactly(0, 1, 2);
    assertThat(estimates).extracting(Finding.Estimate::reference).containsOnly(0);
    assertThat(estimates.get(0).value()).isCloseTo(0, within(1e-4));
    assertInterval(
        estimates.get(2),
        1,
        Math.log(3.0 / 7 * 3),
        Z * Math.sqrt(1 / 10.0 + 1 / 30.0 + 1 / 3.0 + 1 / 7.0));
  }

  @ParameterizedTest
  @CsvSource({"10, 0", "-10, 0", "0.1, 1", "-0.1, 1", "0.001, 1"})
  void nearSeparationThePriorGivesTheLimitOnTheSideOfNoEffect(double unit, int misfits) {
    Frame frame =
        new Frame(1, 40)
            .add("a", i -> unit * i)
            .target(i -> i >= 20 + misfits || (misfits > 0 && i == 19) ? 1 : 0, "no", "yes");
    Scales scales = new Scales(frame, ModelKind.LOGISTIC);
    Algebra.Regression shrunk =
        new Algebra.Regression(
            ModelKind.LOGISTIC, frame.y, 1 / 2.25, i -> 1, scales.standardised("a"));
    double limit =
        (Math.abs(shrunk.coefficients[1])
                - Z * Math.sqrt(Algebra.inverse(shrunk.information)[1][1]))
            / (unit * Math.sqrt((40 * 40 - 1) / 12.0));
    Finding.Estimate estimate =
        new Effects(scales.weighing, scales.blocks("a")).of(scales.block("a")).get(0);
    assertThat(unit > 0 ? estimate.low() : estimate.high()).isCloseTo(limit, withinPercentage(1));
    assertThat(estimate.value())
        .isCloseTo(
            misfits == 0
                ? unit * Double.POSITIVE_INFINITY
                : new Algebra.Regression(ModelKind.LOGISTIC, frame.y, frame.column("a"))
                    .coefficients[1],
            within(1e-4 / Math.abs(unit)));
  }

  @Test
  void nestedAttributesHaveNoEffectButTheOthersDo() {
    Frame frame =
        new Frame(1, 40)
            .add("region", i -> i % 2)
            .add("town", i -> i % 4, Frame.names("t", 4))
            .normal("a")
            .target(i -> i % 7);
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    List<Block> blocks = scales.blocks("region", "town", "a");
    Effects effects = new Effects(scales.weighing, blocks);
    assertThat(blocks).extracting(block -> effects.of(block).size()).containsExactly(0, 0, 1);
  }
}
