package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearBaselineTest {
  private static final int ROWS = 40;

  private final Frame frame =
      new Frame(1, ROWS).normal("a").like("b", "a", 0.6).add("site", i -> i % 4 % 3, "p", "q", "r");

  private Scales scales(IntToDoubleFunction noise) {
    frame.target(
        i ->
            2 * frame.at("a", i)
                - frame.at("b", i)
                + 0.5 * frame.at("site", i)
                + noise.applyAsDouble(i));
    return new Scales(frame, ModelKind.LINEAR);
  }

  private Scales scales() {
    return scales(i -> frame.random.nextGaussian());
  }

  /** Returns the Bayes factor of the normal linear model, given a, by its marginal likelihood. */
  private double logFactor(double count, double[]... added) {
    double[] residual =
        new Algebra.Regression(ModelKind.LINEAR, frame.y, frame.column("a")).residuals;
    double[][] z =
        Stream.of(added)
            .map(
                x ->
                    new Algebra.Regression(
                            ModelKind.LINEAR, Algebra.standardised(x), frame.column("a"))
                        .residuals)
            .toArray(double[][]::new);
    return Math.log(
        DoubleStream.of(0.03, 0.3, 3, 30, 300)
            .map(
                ratio -> {
                  double prior = ratio / added.length * count / ROWS;
                  double[][] covariance =
                      Algebra.matrix(
                          ROWS,
                          (i, k) ->
                              (i.equals(k) ? 1 : 0)
                                  + prior * Stream.of(z).mapToDouble(x -> x[i] * x[k]).sum());
                  double left =
                      Algebra.dot(residual, Algebra.times(Algebra.inverse(covariance), residual))
                          / Algebra.dot(residual, residual);
                  return Math.exp(-Algebra.logDeterminant(covariance) / 2)
                      * Math.pow(left, -(count - 2) / 2);
                })
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(doubles = {ROWS, 15})
  void bayesFactorsAreExactForOneFeatureOrSeveralLabels(double count) {
    Scales scales = scales();
    double[] expected = {
      logFactor(count, frame.column("b")),
      logFactor(
          count,
          Algebra.vector(ROWS, i -> i % 4 == 1 ? 1 : 0),
          Algebra.vector(ROWS, i -> i % 4 == 2 ? 1 : 0))
    };
    Baseline given = scales.given("a", "b").without(scales.block("b")).renewed().exact(count);
    assertThat(given.logFactors(scales.blocks("b", "site")))
        .containsExactly(expected, within(1e-6));
    assertThat(
            scales.blocks("b", "site").stream()
                .mapToDouble(block -> given.with(block).logFactorOf(block))
                .toArray())
        .containsExactly(expected, within(1e-6));
  }

  @Test
  void anEffectOfAForbiddenSignIsNoEvidence() {
    double free =
        scales().given("a").logFactors(new Scales(frame, ModelKind.LINEAR).blocks("b"))[0];
    Scales scales = new Scales(frame, Options.builder().nonNegative(true));
    assertThat(free).isPositive();
    assertThat(scales.given("a").logFactors(scales.blocks("b"))[0]).isCloseTo(-free, within(1e-9));
    assertThat(scales.given("b").logFactors(scales.blocks("a"))[0]).isPositive();
  }

  @Test
  void itsRowsAreThoseOfLeastSquaresOnAnyTarget() {
    Scales scales = scales(i -> 5 + frame.random.nextGaussian());
    Baseline fit = LinearBaseline.fit(scales.weighing, frame.y, scales.blocks("a", "b"));
    Algebra.Regression plain =
        new Algebra.Regression(ModelKind.LINEAR, frame.y, frame.column("a"), frame.column("b"));
    assertThat(fit.rows().predictor[0])
        .containsExactly(Algebra.vector(ROWS, i -> frame.y[i] - plain.residuals[i]), within(1e-9));
    assertThat(fit.dispersion()).isCloseTo(plain.squares() / ROWS, within(1e-9));
    assertThat(fit.size()).isEqualTo(3);
    assertThat(fit.isWild(ROWS)).isFalse();
  }

  @Test
  void theStatisticOfSomeRowsIsTheirLikelihoodRatioWithTheSignOfAgreement() {
    frame.column("b")[0] = 30;
    Scales scales = scales(i -> i == 0 ? 200 : frame.random.nextGaussian());
    double[] weights = Algebra.vector(ROWS, i -> i == 0 ? 0 : 1.0 / ROWS);
    UnaryOperator<double[]> rest = x -> Arrays.copyOfRange(x, 1, ROWS);
    double[] y = rest.apply(frame.y);
    double[] a = rest.apply(frame.column("a"));
    double ratio =
        new Algebra.Regression(ModelKind.LINEAR, y, a).squares()
            / new Algebra.Regression(ModelKind.LINEAR, y, a, rest.apply(frame.column("b")))
                .squares();
    // The first row alone makes the effect positive.
    assertThat(scales.given("a").statisticUnder(weights, scales.block("b")))
        .isCloseTo(-(ROWS - 3) * Math.log(ratio), within(1e-6));
  }

  @Test
  void aPerfectFitHasNoNoiseToDoubt() {
    Scales scales = scales(i -> i == 0 ? 1e-6 : 0);
    assertThat(scales.given("a", "b", "site").isWild(ROWS)).isFalse();
    assertThat(scales.given("a", "site").logFactors(scales.blocks("b"))[0])
        .isFinite()
        .isGreaterThan(100);
  }

  private static double[] ranks(Baseline fit) {
    return ((LeastSquares) fit.ranked().projection.loss).y;
  }

  @Test
  void theRanksAreThoseOfTheResiduals() {
    Scales scales = scales();
    assertThat(ranks(scales.given("a")))
        .containsExactly(
            Residuals.normalScores(
                new Algebra.Regression(ModelKind.LINEAR, frame.y, frame.column("a")).residuals,
                scales.weighing.design.weights()),
            within(1e-12));
  }

  @Test
  void aWildRowDoesNotDragTheRanksOfTheOthers() {
    double[] noise = Algebra.vector(ROWS, i -> i == 0 ? 1000 : 0.1 * frame.random.nextGaussian());
    frame.column("a")[0] = 2;
    Scales scales = scales(i -> noise[i]);
    Baseline fit = scales.given("a", "b", "site");
    assertThat(fit.isWild(ROWS)).isTrue();
    double[] truth =
        Algebra.standardised(Residuals.normalScores(noise, scales.weighing.design.weights()));
    assertThat(Algebra.dot(truth, Algebra.standardised(ranks(fit))) / ROWS).isGreaterThan(0.9);
  }

  @Test
  void theUnitOfTheTargetDoesNotMatterEvenToAPerfectFit() {
    Scales scales = scales(i -> 0);
    double[] logs = new double[2];
    for (int t = 0; t < 2; t++) {
      double unit = t == 0 ? 1e-6 : 1e6;
      Baseline fit =
          LinearBaseline.fit(
              scales.weighing,
              Algebra.vector(ROWS, i -> unit * frame.y[i]),
              scales.blocks("a", "site"));
      assertThat(fit.hasFreeNoise()).isTrue();
      assertThat(fit.with(scales.block("b")).hasFreeNoise()).isFalse();
      logs[t] =
          fit.logFactors(scales.blocks("b"))[0]
              + fit.statisticUnder(scales.weighing.design.weights(), scales.block("b"));
    }
    assertThat(logs[0]).isFinite().isCloseTo(logs[1], withinPercentage(0.01));
  }
}
