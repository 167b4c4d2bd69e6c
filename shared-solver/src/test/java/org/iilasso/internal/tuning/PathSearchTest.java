package org.iilasso.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.Selection;
import org.iilasso.internal.fit.Resampling;
import org.iilasso.internal.fit.Tuning;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.state.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which lambdas are fitted, against the whole path at every lambda. */
class PathSearchTest {
  private final List<String> steps = new ArrayList<>();

  private static Frame data(int rows, int features, double noise) {
    Frame frame = new Frame(1, rows).noise(features);
    return frame.target(
        i -> frame.at("n0", i) - 0.5 * frame.at("n1", i) + noise * frame.random.nextGaussian());
  }

  private static Options.Builder lasso() {
    return Options.builder().threads(1).alpha(0).folds(3);
  }

  private Tuning tune(Frame frame, Options.Builder options) {
    FitSpec spec = frame.spec(options);
    return new Tuning(spec, Tuning.memory(spec.data(), spec.settings), steps::add);
  }

  private static CrossValidation validation(Tuning tuning) {
    FitSpec spec = tuning.whole.spec;
    Partition rows = Partition.single(spec.data().rows());
    return new CrossValidation(
        tuning.whole,
        tuning.grid,
        new Resampling(spec, 3, true).splits,
        rows,
        Tuning.memory(spec.data(), spec.settings),
        Precision.PATH);
  }

  private static List<Integer> lambdas(Tuning tuning) {
    return tuning.paths.curves().get(0).stream().map(point -> point.lambda).toList();
  }

  private static GridPoint choice(Tuning tuning) {
    return Selector.choose(tuning.paths, tuning.grid, tuning.whole.spec);
  }

  private static void assertChoiceIsNearTheTrueMinimum(Tuning tuning) {
    Score best =
        validation(tuning).fit(IntStream.range(0, 100).toArray(), 1).stream()
            .map(points -> points.get(0).score)
            .min(Comparator.comparingDouble(Score::mean))
            .orElseThrow();
    assertThat(choice(tuning).score.mean())
        .isCloseTo(best.mean(), within(best.standardError() / 8));
  }

  @Test
  void stridesFindAMinimumWithinAnEighthOfAnErrorOfTheTrueOne() {
    Tuning tuning = tune(data(60, 30, 0.3), lasso().select(Selection.MIN));
    assertChoiceIsNearTheTrueMinimum(tuning);
    assertThat(tuning.paths.ending()).isEqualTo(Ending.NO_GAIN);
    // A stride is four lambdas, and two strides are taken at once while the loss is hopeless. The
    // minimum is so flat that nothing between is needed.
    int hopeless = tuning.paths.scout().hopeless();
    assertThat(hopeless).isGreaterThanOrEqualTo(8);
    assertThat(lambdas(tuning))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(0, tuning.paths.lastLambda())
                .filter(t -> t % 8 == 0 || (t % 4 == 0 && t > hopeless / 8 * 8))
                .boxed()
                .toList());
  }

  @ParameterizedTest
  @CsvSource({"10000, false", "10001, true"})
  void manyRowsTakeDoubleStridesToTheSameLoss(int rows, boolean doubled) {
    Tuning tuning = tune(data(rows, 12, 3), lasso().select(Selection.MIN));
    assertChoiceIsNearTheTrueMinimum(tuning);
    assertThat(lambdas(tuning).stream().allMatch(t -> t % 8 == 0)).isEqualTo(doubled);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.6, 1})
  void theOneErrorRuleIsRefinedToNeighbouringLambdas(double noise) {
    Tuning tuning = tune(data(60, 10, noise), lasso().alpha(0, 1).select(Selection.ONE_SE));
    GridPoint choice = choice(tuning);
    assertThat(
            tuning.paths.curves().get(choice.strength).stream().map(point -> point.lambda).toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .containsSequence(choice.lambda - 1, choice.lambda, choice.lambda + 1);
    assertThat(steps).anyMatch(step -> step.contains("near the best lambda"));
  }

  @Test
  void underALimitNoLambdaIsSkipped() {
    Tuning tuning = tune(data(60, 10, 0.3), lasso().maxFeatures(1));
    assertThat(tuning.paths.ending()).isEqualTo(Ending.BEYOND_LIMITS);
    assertThat(lambdas(tuning)).hasSize(tuning.paths.lastLambda() + 1);
  }

  @Test
  void aGivenRangeIsFittedWholeAndWithoutAScout() {
    Tuning tuning = tune(data(60, 10, 1), lasso().numLambdas(8).lambdaMinRatio(0.001));
    assertThat(tuning.paths.scout()).isNull();
    assertThat(tuning.paths.ending()).isEqualTo(Ending.LAST_LAMBDA);
    assertThat(lambdas(tuning)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    assertThat(tuning.paths.unconverged()).isZero();
    assertThat(steps).hasSize(2).allMatch(step -> step.contains("3 folds"));
    assertThat(steps.get(1)).contains("lambda 5 of about 8");
  }

  @Test
  void withoutFoldsEachLambdaIsReported() {
    Tuning tuning = tune(data(60, 10, 1), lasso().lambda(0.3, 0.2, 0.1).folds(0));
    assertThat(steps).hasSize(3).last().asString().contains("lambda 3 of 3");
    assertThat(tuning.paths.unconverged()).isZero();
  }

  @Test
  void everyFitThatRunsOutOfIterationsIsCounted() {
    Frame frame = data(60, 10, 1);
    frame.target(ModelKind.LOGISTIC, i -> frame.at("n0", i));
    Options.Builder hurried = lasso().lambda(0.02, 0.001).maxIterations(1);
    assertThat(tune(frame, hurried).paths.unconverged()).isEqualTo(2 * (1 + 3));
    assertThat(tune(frame, hurried.folds(0)).paths.unconverged()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 3})
  void theScoutHalvesLambdaOverFiveDecadesAndNamesTheFirstGoodModel(double noise) {
    Tuning tuning = tune(data(200, 4, noise), lasso());
    Scout scout = tuning.paths.scout();
    // Ten steps halve lambda, and 170 are the first such that pass a factor of 100,000.
    assertThat(scout.last().lambda).isEqualTo(170);
    assertThat(steps.get(0)).contains("step 1");
    List<GridPoint> all =
        validation(tuning).scout(IntStream.rangeClosed(0, 17).map(k -> 10 * k).toArray());
    Score best =
        all.stream()
            .map(point -> point.deviance)
            .min(Comparator.comparingDouble(Score::mean))
            .orElseThrow();
    assertThat(scout.goal().lambda)
        .isEqualTo(
            all.stream()
                .filter(point -> point.deviance.mean() <= 1.002 * best.mean())
                .findFirst()
                .orElseThrow()
                .lambda);
    assertThat(scout.hopeless())
        .isEqualTo(
            all.stream()
                .filter(point -> point.deviance.mean() > best.mean() + 4 * best.standardError())
                .mapToInt(point -> point.lambda)
                .max()
                .orElse(0));
  }

  @Test
  void theScoutStopsAtTheFirstModelThatInterpolates() {
    Scout scout = tune(data(20, 60, 1), lasso()).paths.scout();
    // Halving lambda quarters the training deviance of such a model.
    assertThat(2 * scout.last().solution.loss / scout.goal().deviance.mean()).isBetween(2e-4, 1e-3);
  }

  @Test
  void theScoutGoesOnWhileItGains() {
    Tuning tuning = tune(data(40, 4, 0), lasso());
    assertThat(tuning.paths.scout().last().lambda).isGreaterThan(170);
    assertThat(tuning.paths.ending()).isEqualTo(Ending.SATURATED);
  }

  @ParameterizedTest
  @CsvSource({
    "500, 1, 500, false",
    "502, 1, 251, false",
    "502, 1, 252, true",
    "502, 3, 753, false",
    "502, 3, 754, true"
  })
  void aModelIsNearlyFullWithMostOfOverFiveHundredFeatures(
      int features, int vectors, int selected, boolean expected) {
    Tuning tuning = tune(data(6, features, 1), lasso().lambda(100));
    Solution solution =
        new Solution(
            new double[vectors],
            new int[selected],
            new int[selected],
            new double[selected],
            0,
            0,
            true);
    assertThat(validation(tuning).isNearlyFull(choice(tuning).with(solution))).isEqualTo(expected);
  }
}
