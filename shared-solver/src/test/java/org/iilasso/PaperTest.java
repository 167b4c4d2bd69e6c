package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the paper states in closed form. */
class PaperTest {
  /** X1 and X2 are orthogonal, X3 = (X1 + X2) / sqrt 2, and y = 2 X1 + X2 = X1 + sqrt 2 X3. */
  private static Sample threeVariables() {
    double root = Math.sqrt(2);
    return Sample.of(
        new double[][] {{1, 1, root}, {1, -1, 0}, {-1, 1, 0}, {-1, -1, -root}},
        new double[] {3, 1, -1, -3});
  }

  private static double[] coefficients(Model model) {
    return Stream.of("x01", "x02", "x03")
        .mapToDouble(model.equations().get(0)::coefficient)
        .toArray();
  }

  @Test
  void theLassoGivesModelB() {
    assertThat(coefficients(threeVariables().fit(Options.builder().alpha(0).lambda(1e-3))))
        .containsExactly(new double[] {1, 0, Math.sqrt(2)}, within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.001", "1, 0.01", "0.5, 0.05", "10, 0.01", "100, 0.001"})
  void iiLassoGivesModelA(double alpha, double lambda) {
    assertThat(coefficients(threeVariables().fit(Options.builder().alpha(alpha).lambda(lambda))))
        .containsExactly(new double[] {2 - lambda, 1 - lambda, 0}, within(1e-9));
  }

  @Test
  void thePapersStartTakesNoExchangeAndStaysAtModelB() {
    assertThat(
            coefficients(
                threeVariables().fit(Options.builder().alpha(1).lambda(0.01).start(Start.LASSO)))[
                2])
        .isGreaterThan(1.3);
  }

  @Test
  void restartsCanLeaveModelB() {
    assertThat(
            coefficients(
                threeVariables()
                    .fit(Options.builder().alpha(1).lambda(0.01).start(Start.LASSO).restarts(20))))
        .containsExactly(new double[] {1.99, 0.99, 0}, within(1e-9));
  }

  @Test
  void coefficientsFollowTheClosedFormOfTheSignRecoveryTheorem() {
    double alpha = 2;
    double lambda = 0.15;
    int[] support = {0, 5, 10};
    double[] truth = {3, -2, 1.5};
    Sample sample = Sample.random(4, 200, 16, 0, 1);
    Oracle oracle = new Oracle(sample);
    Random random = new Random(5);
    double[] noise = DoubleStream.generate(() -> 0.3 * random.nextGaussian()).limit(200).toArray();
    Arrays.setAll(
        sample.y,
        i ->
            noise[i]
                + IntStream.range(0, 3).mapToDouble(s -> truth[s] * oracle.z[support[s]][i]).sum());
    Oracle.Entry ratio = Oracle.entry(Similarity.RATIO);
    double[][] u = new double[3][3];
    double[] v = new double[3];
    for (int s = 0; s < 3; s++) {
      v[s] = lambda * Math.signum(truth[s]) - oracle.product(oracle.z[support[s]], noise);
      for (int t = 0; t < 3; t++) {
        double r = oracle.correlation(support[s], support[t]);
        double signed =
            lambda * alpha * Math.signum(truth[s] * truth[t]) * ratio.of(s, t, Math.abs(r));
        u[s][t] = r + signed;
        v[s] += signed * truth[t];
      }
    }
    double[] shift = Oracle.solve(u, v);
    double[] expected = new double[16];
    for (int s = 0; s < 3; s++) {
      expected[support[s]] = truth[s] - shift[s];
    }
    Model model = sample.fit(Options.builder().alpha(alpha).lambda(lambda));
    assertThat(oracle.standardised(model.equations().get(0)))
        .containsExactly(expected, within(1e-10));
  }
}
