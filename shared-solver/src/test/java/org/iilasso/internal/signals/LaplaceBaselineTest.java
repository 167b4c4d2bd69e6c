package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.internal.math.Ranking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Fits under a prior and their Bayes factors, against a plain Newton's method. */
class LaplaceBaselineTest {
  /** Its counts vary about four times too much. */
  private static Scales scales(ModelKind kind) {
    Frame frame = new Frame(1, 80).normal("a", "noise").like("b", "a", 0.4).like("twin", "b", 0.97);
    frame.target(
        kind,
        i -> -0.5 + frame.at("a", i) - (kind == ModelKind.POISSON ? 0.8 : 2) * frame.at("b", i));
    if (kind == ModelKind.POISSON) {
      Arrays.setAll(frame.y, i -> 4 * frame.y[i]);
    }
    return new Scales(frame, kind);
  }

  private static double precision(ModelKind kind) {
    return kind == ModelKind.POISSON ? 1 : 1 / 2.25;
  }

  private static Algebra.Regression plain(
      Scales scales, ModelKind kind, IntToDoubleFunction weight, String... names) {
    return new Algebra.Regression(
        kind, scales.frame.y, precision(kind), weight, scales.standardised(names));
  }

  private static double laplace(
      Scales scales, ModelKind kind, double weight, String added, String... given) {
    Algebra.Regression without = plain(scales, kind, i -> weight, given);
    Algebra.Regression with =
        plain(
            scales,
            kind,
            i -> weight,
            Stream.concat(Stream.of(given), Stream.of(added)).toArray(String[]::new));
    return with.logPosterior
        - without.logPosterior
        - (Algebra.logDeterminant(with.information)
                - Algebra.logDeterminant(without.information)
                - Math.log(precision(kind)))
            / 2;
  }

  @ParameterizedTest
  @CsvSource({"LOGISTIC, 80", "LOGISTIC, 50", "POISSON, 80", "POISSON, 200"})
  void strongRivalsAreRefittedOnTheIndependentRowsOverTheDispersion(ModelKind kind, double count) {
    Scales scales = scales(kind);
    Baseline given = scales.given("a").exact(count);
    double weight = count / 80 / given.dispersion();
    Algebra.Regression plain = plain(scales, kind, i -> weight, "a");
    assertThat(given.projection.coefficients).containsExactly(plain.coefficients, within(1e-3));
    assertThat(given.size()).isEqualTo(2);
    assertThat(given.hasFreeNoise()).isEqualTo(kind == ModelKind.POISSON);
    double[] logs = given.logFactors(scales.blocks("twin", "b"));
    assertThat(logs)
        .containsExactly(
            new double[] {
              laplace(scales, kind, weight, "twin", "a"), laplace(scales, kind, weight, "b", "a")
            },
            within(0.01));
    assertThat(given.logFactors(scales.blocks("noise"))[0])
        .isCloseTo(laplace(scales, kind, weight, "noise", "a"), within(0.02));
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGISTIC", "POISSON"})
  void theQuickFactorOfAnOwnBlockIsSavageAndDickeysRatio(ModelKind kind) {
    Scales scales = scales(kind);
    Baseline fit = scales.given("a", "b");
    Algebra.Regression plain = plain(scales, kind, i -> 1 / fit.dispersion(), "a", "b");
    double variance = Algebra.inverse(plain.information)[2][2];
    assertThat(fit.logFactorOf(scales.block("b")))
        .isCloseTo(
            (Math.pow(plain.coefficients[2], 2) / variance + Math.log(variance * precision(kind)))
                / 2,
            withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGISTIC", "POISSON"})
  void theStatisticOfSomeRowsIsTwiceTheirGain(ModelKind kind) {
    Scales scales = scales(kind);
    Baseline given = scales.given("a");
    IntToDoubleFunction weight = i -> i < 10 ? 0 : 1 / given.dispersion();
    assertThat(
            given.statisticUnder(Algebra.vector(80, i -> i < 10 ? 0 : 1.0 / 80), scales.block("b")))
        .isCloseTo(
            2
                * (plain(scales, kind, weight, "a", "b").logPosterior
                    - plain(scales, kind, weight, "a").logPosterior),
            within(0.01));
  }

  @Test
  void aStepIsApproximateUntilItIsMadeExact() {
    Scales scales = scales(ModelKind.LOGISTIC);
    double[][] z = scales.standardised("a", "b");
    Baseline stepped = scales.given("a").with(scales.block("b"));
    double[] b = stepped.projection.coefficients;
    double[] eta = Algebra.vector(80, i -> b[0] + b[1] * z[0][i] + b[2] * z[1][i]);
    assertThat(stepped.rows().residual[0])
        .containsExactly(
            Algebra.vector(80, i -> (scales.frame.y[i] - 1 / (1 + Math.exp(-eta[i]))) / 80),
            within(1e-12));
    assertThat(stepped.exact().projection.coefficients)
        .containsExactly(
            plain(scales, ModelKind.LOGISTIC, i -> 1, "a", "b").coefficients, within(1e-3));
    assertThat(stepped.exact().without(scales.block("b")).exact().projection.coefficients)
        .containsExactly(plain(scales, ModelKind.LOGISTIC, i -> 1, "a").coefficients, within(1e-3));
  }

  @Test
  void aWiderPriorShrinksLess() {
    Scales scales = scales(ModelKind.LOGISTIC);
    assertThat(scales.given("a", "b").widened(3).projection.coefficients)
        .containsExactly(
            new Algebra.Regression(
                    ModelKind.LOGISTIC,
                    scales.frame.y,
                    1 / (4.5 * 4.5),
                    i -> 1,
                    scales.standardised("a", "b"))
                .coefficients,
            within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"1.8, false", "4, true"})
  void onlyAPriorThatIsTooTightIsLoosened(double effect, boolean loosened) {
    Frame frame = new Frame(2, 300).normal("a");
    Scales scales =
        new Scales(
            frame.target(ModelKind.LOGISTIC, i -> effect * frame.at("a", i)), ModelKind.LOGISTIC);
    double shrunk = plain(scales, ModelKind.LOGISTIC, i -> 1, "a").coefficients[1];
    double precision = loosened ? 1 / (shrunk * shrunk) : 1 / 2.25;
    assertThat(scales.given("a").loosened().projection.coefficients)
        .containsExactly(
            new Algebra.Regression(
                    ModelKind.LOGISTIC, frame.y, precision, i -> 1, scales.standardised("a"))
                .coefficients,
            within(1e-3));
  }

  @Test
  void ofManyRivalsTheLikeliestAreExactAndTheRestKeepTheirOrder() {
    Frame frame = new Frame(3, 80).normal("a");
    String[] names = Frame.names("r", 30);
    Stream.of(names).forEach(name -> frame.like(name, "a", 0.97));
    Scales scales =
        new Scales(frame.target(ModelKind.LOGISTIC, i -> 2 * frame.at("a", i)), ModelKind.LOGISTIC);
    Baseline given = scales.given();
    List<Block> blocks = scales.blocks(names);
    Score[] scores = given.projection.scores(blocks);
    double[] quick = Algebra.vector(30, t -> given.logFactor(blocks.get(t), scores[t], 80));
    double[] logs = given.logFactors(blocks);
    int[] order = Ranking.descending(quick);
    for (int rank = 0; rank < 30; rank++) {
      int t = order[rank];
      assertThat(logs[t])
          .isCloseTo(
              rank < 25 || t == 0
                  ? laplace(scales, ModelKind.LOGISTIC, 1, names[t])
                  : quick[t] + logs[order[24]] - quick[order[24]],
              within(0.01));
    }
  }

  @Test
  void onManyRowsTheBestRivalAndThePresentChoiceAreStillExact() {
    Frame frame =
        new Frame(4, 1800).noise(14).normal("a").like("near", "a", 0.9).like("far", "a", 0.8);
    Scales scales =
        new Scales(frame.target(ModelKind.LOGISTIC, i -> frame.at("a", i)), ModelKind.LOGISTIC);
    String[] noise = Frame.names("n", 14);
    Baseline given =
        scales.given(noise).with(scales.block("a")).exact().without(scales.block("a")).exact();
    double[] logs = given.logFactors(scales.blocks("far", "near", "a"));
    assertThat(logs).isSorted();
    assertThat(logs[0])
        .isCloseTo(laplace(scales, ModelKind.LOGISTIC, 1, "far", noise), within(0.02));
    assertThat(logs[2]).isCloseTo(laplace(scales, ModelKind.LOGISTIC, 1, "a", noise), within(0.02));
    // The one between is not worth a refit, and gets the correction of the best.
    List<Block> two = scales.blocks("near", "a");
    Score[] scores = given.projection.scores(two);
    assertThat(logs[2] - logs[1])
        .isCloseTo(
            given.logFactor(two.get(1), scores[1], 1800)
                - given.logFactor(two.get(0), scores[0], 1800),
            within(1e-9));
    // Half the rows give half the evidence, but for the price of the coefficient.
    assertThat(given.exact(900).logFactors(scales.blocks("a"))[0])
        .isCloseTo(logs[2] / 2, within(2.0));
  }

  @Test
  void aStepKeepsTheOffsets() {
    Frame frame = scales(ModelKind.LOGISTIC).frame;
    Scales scales = new Scales(frame, Options.builder().offset("noise"));
    Baseline stepped = scales.given("a").without(scales.block("a"));
    assertThat(stepped.rows().predictor[0])
        .containsExactly(
            Algebra.vector(80, i -> stepped.projection.coefficients[0] + frame.at("noise", i)),
            within(1e-12));
  }
}
