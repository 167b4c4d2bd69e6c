package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuningTest {
  private static Options.Builder quick() {
    return Options.builder().numLambdas(25).folds(5);
  }

  private static TuningRow lowest(Model model) {
    return Collections.min(model.tuning(), Comparator.comparingDouble(TuningRow::loss));
  }

  @ParameterizedTest
  @EnumSource(
      value = CvLoss.class,
      names = {"DEVIANCE", "MAE"})
  void leaveOneOutLossEqualsRefittingWithoutEachRow(CvLoss loss) {
    Sample sample = Sample.random(1, 25, 8, 0, 1);
    for (int i = 0; i < 25; i += 3) {
      sample.x[i][i % 2 * 5] = Double.NaN;
    }
    double[] losses =
        IntStream.range(0, 25)
            .mapToDouble(
                i -> {
                  Model without =
                      sample
                          .rows(IntStream.range(0, 25).filter(k -> k != i).toArray())
                          .fit(
                              Options.builder()
                                  .alpha(0.5)
                                  .lambda(0.1)
                                  .similarity(Similarity.SQUARED));
                  return Math.pow(
                      Math.abs(sample.y[i] - without.predict(sample.x[i])),
                      loss == CvLoss.MAE ? 1 : 2);
                })
            .toArray();
    double mean = Arrays.stream(losses).average().orElseThrow();
    Curve.Point point =
        sample
            .fit(
                Options.builder()
                    .alpha(0.5)
                    .lambda(5, 0.1)
                    .similarity(Similarity.SQUARED)
                    .folds(25)
                    .cvLoss(loss))
            .curves()
            .get(1)
            .points()
            .get(1);
    assertThat(point.loss()).isCloseTo(mean, within(1e-5));
    assertThat(point.standardError())
        .isCloseTo(
            Math.sqrt(Arrays.stream(losses).map(x -> (x - mean) * (x - mean)).sum() / 24 / 25),
            within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"DEVIANCE, 1.3862943611", "ERROR, 0.5", "AUC, 0.5", "MAE, 0.5"})
  void classLossesRunFromAGuessToPerfect(CvLoss loss, double guess) {
    Sample sample =
        Sample.of(
            IntStream.range(0, 40)
                .mapToObj(i -> new double[] {i % 2 * 100 + i * 0.01})
                .toArray(double[][]::new),
            IntStream.range(0, 40).mapToDouble(i -> i % 2).toArray(),
            "a",
            "b");
    List<Curve.Point> points =
        sample
            .fit(Options.builder().alpha(0).lambda(9, 1e-5).cvLoss(loss))
            .curves()
            .get(0)
            .points();
    assertThat(points.get(0).loss()).isCloseTo(guess, within(1e-9));
    assertThat(points.get(1).loss()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "logistic", "multinomial"})
  void eachRuleChoosesWhatItSays(String data) {
    Sample sample = Sample.reference(data);
    Model min = sample.fit(quick().select(Selection.MIN));
    TuningRow best = lowest(min);
    assertThat(best.chosen()).isTrue();
    assertThat(min.curves().stream().flatMap(curve -> curve.points().stream()))
        .allMatch(point -> point.loss() >= best.loss() * (1 - 1e-9));
    double bar = best.loss() + best.standardError();
    Model oneSe = sample.fit(quick().select(Selection.ONE_SE));
    assertThat(oneSe.alpha()).isEqualTo(min.alpha());
    assertThat(oneSe.lambda())
        .isEqualTo(
            min.curves().get(min.tuning().indexOf(best)).points().stream()
                .filter(point -> point.loss() <= bar)
                .findFirst()
                .orElseThrow()
                .lambda());
    List<TuningRow> near = min.tuning().stream().filter(row -> row.loss() <= bar).toList();
    List<TuningRow> small = near.stream().filter(row -> row.size() <= near.get(0).size()).toList();
    double least = small.stream().mapToDouble(TuningRow::maxCorrelation).min().orElseThrow();
    TuningRow expected =
        small.stream()
            .filter(row -> row.maxCorrelation() <= least + 0.05)
            .min(Comparator.comparingInt(TuningRow::size).thenComparingDouble(TuningRow::loss))
            .orElseThrow();
    Model independent = sample.fit(quick());
    assertThat(List.of(independent.alpha(), independent.lambda()))
        .containsExactly(expected.strength(), expected.lambda());
  }

  /** Normal errors would give a standard error of sqrt(2 / 209), or a tenth of the loss. */
  @Test
  void aFewWildRowsDoNotWidenTheChoice() {
    SplittableRandom random = new SplittableRandom(38);
    double[][] x = new double[209][6];
    for (double[] row : x) {
      double shared = Math.sqrt(0.6) * random.nextGaussian();
      Arrays.setAll(row, j -> Math.exp(shared + Math.sqrt(0.4) * random.nextGaussian()));
    }
    double[] y =
        Arrays.stream(x)
            .mapToDouble(
                z -> (3 * z[0] + 2 * z[1] + z[3] + z[4]) * Math.exp(0.3 * random.nextGaussian()))
            .toArray();
    Model model = Sample.of(x, y).fit(Options.builder());
    TuningRow best = lowest(model);
    assertThat(best.standardError()).isGreaterThan(best.loss() / 2);
    assertThat(model.cvLoss()).isLessThan(1.13 * best.loss());
  }

  @Test
  void theAutomaticAlphasAreTheRungsOverTheTargetsDeviation() {
    Sample sample = Sample.reference("linear");
    double mean = Arrays.stream(sample.y).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(sample.y).map(y -> (y - mean) * (y - mean)).average().orElseThrow());
    assertThat(
            sample.fit(quick().prune(Prune.NO)).tuning().stream()
                .mapToDouble(row -> row.strength() * deviation)
                .toArray())
        .containsExactly(new double[] {0, 0.1, 0.3, 1, 3, 10}, within(1e-12));
  }

  @Test
  void theLassoIsShownButNotChosenUnlessItIsAskedFor() {
    Model model =
        Sample.reference("linear")
            .fit(quick().alpha(1000).similarity(Similarity.IDENTITY).lambdaMinRatio(0.01));
    assertThat(lowest(model).strength()).isZero();
    assertThat(model.alpha()).isEqualTo(1000);
  }

  @Test
  void withoutFoldsTheLastPointIsKept() {
    Model model =
        Sample.reference("linear")
            .fit(Options.builder().folds(0).alpha(1).numLambdas(7).lambdaMinRatio(0.05));
    List<Curve.Point> points = model.curves().get(1).points();
    assertThat(points).hasSize(7);
    assertThat(model.lambda()).isCloseTo(0.05 * points.get(0).lambda(), within(1e-12));
    assertThat(model.cvLoss()).isNaN();
  }

  @Test
  void thePathGoesOnWhileTheLossFalls() {
    Sample sample = Sample.random(2, 60, 8, 0, 1);
    Random random = new Random(1);
    Arrays.setAll(sample.y, i -> sample.x[i][0] - sample.x[i][5] + 1e-5 * random.nextGaussian());
    assertThat(sample.fit(quick()).cvLoss()).isLessThan(1e-9);
  }

  @Test
  void thePathStopsOnceTheLossHasTurnedUp() {
    Sample sample = Sample.random(3, 80, 200, 0, 1);
    Random random = new Random(1);
    Arrays.setAll(sample.y, i -> random.nextGaussian());
    assertThat(sample.fit(Options.builder().folds(4)).curves().get(0).points().size())
        .isLessThan(50);
  }

  @Test
  void anAutomaticPathStopsBeforeAClassifierIsOverconfident() {
    Sample sample = Sample.random(1, 60, 300, 2, 1);
    Arrays.setAll(sample.y, i -> sample.x[i][0] > 1 ? 1 : 0);
    Curve.Point last = lastOf(sample.fit(Options.builder().alpha(0)));
    Curve.Point saturated = lastOf(sample.fit(Options.builder().alpha(0).lambdaMinRatio(1e-3)));
    assertThat(last.lambda()).isGreaterThan(2 * saturated.lambda());
    Model model = sample.fit(Options.builder().alpha(0).lambda(last.lambda()));
    double deviance =
        IntStream.range(0, 60)
            .mapToDouble(
                i -> -2 * Math.log(model.probabilities(Row.dense(sample.x[i]))[(int) sample.y[i]]))
            .average()
            .orElseThrow();
    assertThat(deviance / last.loss()).isBetween(0.15, 0.2);
  }

  private static Curve.Point lastOf(Model model) {
    List<Curve.Point> points = model.curves().get(0).points();
    return points.get(points.size() - 1);
  }

  @Test
  void theSeedDecidesTheFolds() {
    Sample sample = Sample.reference("linear");
    assertThat(sample.fit(quick().seed(7))).isEqualTo(sample.fit(quick().seed(7)));
    assertThat(sample.fit(quick().seed(7)).cvLoss())
        .isNotEqualTo(sample.fit(quick().seed(8)).cvLoss());
  }

  @Test
  void anInterruptCancelsTheFitAndItsWorkers() {
    List<String> messages = new ArrayList<>();
    Progress stopper =
        message -> {
          messages.add(message);
          if (message.contains("cross-validating")) {
            Thread.currentThread().interrupt();
          }
        };
    assertThatThrownBy(
            () ->
                IILasso.fit(
                    Sample.reference("logistic").dataset(),
                    Options.builder().threads(3).build(),
                    stopper))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(messages).noneMatch(message -> message.contains("chosen"));
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("iilasso-worker"));
  }

  @Test
  void aFitThatRunsOutOfIterationsSaysSo() {
    Model model =
        Sample.reference("logistic").fit(Options.builder().alpha(1).lambda(0.005).maxIterations(1));
    assertThat(model.converged()).isFalse();
    assertThat(model.violation())
        .isCloseTo(
            new Oracle(Sample.reference("logistic"))
                .violation(model, Oracle.entry(Similarity.RATIO)),
            withinPercentage(1));
    assertThat(model.toString()).contains("did not converge");
    Options hurried = Options.builder().alpha(1).lambda(0.005).maxIterations(1).build();
    assertThatThrownBy(
            () ->
                IILasso.stability(
                    Sample.reference("logistic").dataset(), hurried, 2, Progress.NONE))
        .hasMessageContaining("did not converge");
  }

  @Test
  void stabilityIsHighForSignalAndLowForNoise() {
    Sample sample = Sample.random(3, 120, 40, 0, 1);
    double[] shares =
        IILasso.stability(sample.dataset(), quick().threads(1).build(), 20, Progress.NONE);
    assertThat(shares[0]).isGreaterThan(0.9);
    assertThat(Arrays.stream(shares, 28, 40).average().orElseThrow()).isLessThan(0.3);
    assertThat(IILasso.stability(sample.dataset(), quick().threads(3).build(), 20, Progress.NONE))
        .isEqualTo(shares);
  }

  @Test
  void anAlphaBetweenRungsIsTheSameInAListAsAlone() {
    Sample wide = Sample.random(5, 40, 80, 2, 1);
    Model listed = wide.fit(Options.builder().alpha(0.5, 2).lambda(0.02).folds(0));
    assertThat(listed.equations())
        .isEqualTo(wide.fit(Options.builder().alpha(2).lambda(0.02)).equations());
    Model alone = wide.fit(Options.builder().alpha(0.5).lambda(0.02));
    assertThat(listed.tuning().get(1).size()).isEqualTo(alone.size());
    assertThat(listed.tuning().get(1).maxCorrelation())
        .isCloseTo(alone.maxCorrelation(), within(1e-12));
  }
}
