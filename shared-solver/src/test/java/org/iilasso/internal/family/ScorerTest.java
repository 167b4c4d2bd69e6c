package org.iilasso.internal.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.internal.split.ForwardSplits;
import org.iilasso.internal.split.Split;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The held-out losses of single rows. */
class ScorerTest {
  private static final double[] NONE = new double[0];

  /** Holds out the rows from some position on. */
  private static Split from(int first, int rows) {
    return ForwardSplits.of(
            IntStream.range(0, rows).mapToDouble(i -> i < first ? 0 : 1).toArray(), 1)
        .get(0);
  }

  private static double[] losses(Scorer scorer, CvLoss kind, double[]... predictors) {
    double[] losses = new double[scorer.scored().length];
    scorer.write(kind, predictors, losses);
    return losses;
  }

  private static double[] ones(int count) {
    return DoubleStream.generate(() -> 1).limit(count).toArray();
  }

  @Test
  void classesAreScoredByTheProbabilityOfTheirOwn() {
    Targets all = new Targets(new double[] {0, 1, 3, 0, 1, 2, 3, 3}, ones(8), NONE, NONE);
    Scorer scorer = new MultinomialFamily().scorer(all, from(3, 8));
    assertThat(scorer.scored()).containsExactly(3, 4, 6, 7);
    // The probabilities of the rows' own classes are 1/2, 2/5 in a tie of two, 1/3 and next to 0.
    double[][] predictors = {
      {Math.log(2), Math.log(2), 0, 0}, {0, Math.log(2), 0, 0}, {0, 0, 0, -900}
    };
    assertThat(losses(scorer, CvLoss.ERROR, predictors))
        .containsExactly(new double[] {0, 0.5, 2.0 / 3, 1}, within(1e-12));
    assertThat(losses(scorer, CvLoss.MAE, predictors))
        .containsExactly(new double[] {0.5, 0.6, 2.0 / 3, 1}, within(1e-12));
    assertThat(losses(scorer, CvLoss.DEVIANCE, predictors))
        .containsExactly(
            DoubleStream.of(0.5, 0.4, 1.0 / 3, 1e-5).map(p -> -2 * Math.log(p)).toArray(),
            within(1e-12));
  }

  @Test
  void aRowLosesTheShareOfOtherClassesThatOutrankIt() {
    Random random = new Random(1);
    double[] labels = random.ints(30, 0, 3).asDoubleStream().toArray();
    double[] weights = random.doubles(30, 0.5, 2).toArray();
    double[][] p = new double[30][];
    Arrays.setAll(p, i -> random.ints(3, 0, 5).asDoubleStream().toArray());
    double[] losses = new double[30];
    assertThat(AucLosses.write(p, labels, weights, losses)).containsExactly(weights);
    for (int i = 0; i < 30; i++) {
      int own = (int) labels[i];
      double above = 0;
      double others = 0;
      for (int k = 0; k < 30; k++) {
        double weight = labels[k] == own ? 0 : weights[k];
        above += weight * (1 + Math.signum(p[k][own] - p[i][own])) / 2;
        others += weight;
      }
      assertThat(losses[i]).isCloseTo(above / others, within(1e-12));
    }
  }

  @Test
  void rowsOfOneClassDoNotCountInTheAuc() {
    double[] losses = new double[2];
    assertThat(AucLosses.write(new double[][] {{0.2}, {0.7}}, new double[2], ones(2), losses))
        .containsOnly(0);
    assertThat(losses).containsOnly(0);
  }

  @Test
  void aFoldOfUnknownClassesIsAllErrors() {
    Targets all = new Targets(new double[] {0, 1, 2, 2}, ones(4), NONE, NONE);
    assertThat(new LogisticFamily(-1).measures(all, from(2, 4), i -> new double[1]).get(0))
        .isEqualTo(new Measure("error rate", 1, 2));
  }

  @Test
  void countsAreScoredByTheirDevianceOrDistance() {
    Scorer scorer =
        new PoissonFamily()
            .scorer(new Targets(new double[] {1, 0, 6}, ones(3), NONE, NONE), from(1, 3));
    double[] predictors = {Math.log(3), Math.log(2)};
    assertThat(losses(scorer, CvLoss.MAE, predictors))
        .containsExactly(new double[] {3, 4}, within(1e-12));
    assertThat(losses(scorer, CvLoss.DEVIANCE, predictors))
        .containsExactly(new double[] {6, 12 * Math.log(3) - 8}, within(1e-12));
    assertThat(Math.pow(losses(scorer, CvLoss.DEVIANCE, new double[] {1e5, 1e5})[1], 2))
        .isFinite()
        .isGreaterThan(1e100);
  }

  /** Returns the deviance of the first so many rows, by sums over their pairs. */
  private static double coxDeviance(Targets all, double[] eta, int rows) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      double risk = 0;
      double tied = 0;
      for (int k = 0; k < rows; k++) {
        risk += all.y[k] >= all.y[i] ? all.weights[k] * Math.exp(eta[k]) : 0;
        tied += all.y[k] == all.y[i] ? all.weights[k] * all.events[k] : 0;
      }
      sum += all.events[i] > 0 ? 2 * all.weights[i] * (Math.log(risk / tied) - eta[i]) : 0;
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 20"})
  void survivalLossesSumToWhatTheHeldOutRowsAddToTheDeviance(boolean hasOffset, int longest) {
    Random random = new Random(2);
    double[] times = random.ints(30, 0, 9).asDoubleStream().toArray();
    double[] events =
        IntStream.range(0, 30).mapToDouble(i -> i % 3 < 2 || i == longest ? 1 : 0).toArray();
    times[longest] = 10;
    double[] offsets = hasOffset ? random.doubles(30).toArray() : new double[30];
    Targets all =
        new Targets(
            times, random.doubles(30, 0.2, 1).toArray(), hasOffset ? offsets : NONE, events);
    Scorer scorer = new CoxFamily().scorer(all, from(20, 30));
    assertThat(scorer.predicted()).hasSize(30);
    double[] eta = random.doubles(30, -2, 2).toArray();
    double[] losses = new double[10];
    double[] weights = scorer.write(CvLoss.DEVIANCE, new double[][] {eta}, losses);
    assertThat(weights).containsExactly(Arrays.copyOfRange(all.weights, 20, 30));
    assertThat(IntStream.range(0, 10).mapToDouble(t -> weights[t] * losses[t]).sum())
        .isCloseTo(coxDeviance(all, eta, 30) - coxDeviance(all, eta, 20), within(1e-10));
    // Without features every row loses alike, so only a model's gain has a standard error.
    double[] empty = losses(scorer, CvLoss.DEVIANCE, offsets);
    assertThat(empty).containsOnly(new double[] {empty[0]}, within(1e-12));
  }
}
