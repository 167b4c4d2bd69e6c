package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ending the path early may save time, but never loses a signal. */
class SafePathTest {
  private static double testLoss(Model model, Sample fresh) {
    return IntStream.range(0, fresh.y.length)
        .mapToDouble(
            i -> {
              double y = fresh.y[i];
              if (model.target().isNominal()) {
                return -Math.log(
                    Math.max(1e-5, model.probabilities(Row.dense(fresh.x[i]))[(int) y]));
              }
              double mean = model.predict(fresh.x[i]);
              return model.link() == Link.LOG
                  ? mean - y + (y > 0 ? y * Math.log(y / mean) : 0)
                  : (y - mean) * (y - mean);
            })
        .average()
        .orElseThrow();
  }

  static Stream<Object[]> cases() {
    String[] penalties = {"iilasso", "lasso", "iilasso", "mcp", "iilasso", "scad", "ulasso"};
    List<Object[]> cases = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("rounds", 1); seed++) {
      for (HiddenSignals kind : HiddenSignals.values()) {
        for (int shape = 0; shape < 8; shape++) {
          cases.add(
              new Object[] {
                kind,
                shape / 2,
                shape % 2 == 0,
                penalties[cases.size() % penalties.length],
                cases.size()
              });
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theAutomaticFitIsAboutAsGoodAsTheWholePath(
      HiddenSignals kind, int classes, boolean wide, String penalty, int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int features = wide ? 70 : 12;
    Sample training = kind.draw(random, wide ? 60 : 150, features, classes);
    Sample fresh = kind.draw(random, 1000, features, classes);
    Options.Builder options =
        Options.builder()
            .folds(4)
            .select(Selection.MIN)
            .set(Option.PENALTY, penalty)
            .family(classes == 1 ? Family.POISSON : Family.GAUSSIAN)
            .penaltyFactors(kind == HiddenSignals.FAVOURED ? Map.of("x01", 0.01) : Map.of());
    if (penalty.equals("mcp") || penalty.equals("scad")) {
      options.gamma(20, 1000);
    }
    double automatic = testLoss(training.fit(options.numLambdas(31)), fresh);
    double whole = testLoss(training.fit(options.numLambdas(51).lambdaMinRatio(1e-5)), fresh);
    assertThat(automatic).isLessThan(1.15 * whole + (classes > 1 ? 0.02 : 0));
  }

  @Test
  void aLargeAlphaAloneGoesOnUntilItHasTheLassosGain() {
    Sample spectra = Sample.input("spectra");
    assertThat(spectra.fit(Options.builder().alpha(30).numLambdas(31).folds(4)).cvLoss())
        .isLessThan(1e-3);
  }

  @Test
  void overConfidenceIsJudgedOnTheCandidates() {
    Random random = new Random(1);
    Sample training = HiddenSignals.FAVOURED.draw(random, 100, 1000, 2);
    Sample fresh = HiddenSignals.FAVOURED.draw(random, 1000, 1000, 2);
    Options.Builder options = Options.builder().alpha(10).folds(5);
    assertThat(testLoss(training.fit(options.numLambdas(31)), fresh))
        .isLessThan(
            1.05 * testLoss(training.fit(options.numLambdas(41).lambdaMinRatio(1e-4)), fresh));
  }

  @Test
  void aBandUnderADriftingBaselineIsFound() {
    assertThat(Sample.input("spectra").fit(Options.builder()).cvLoss()).isLessThan(6e-5);
  }

  @Test
  void nearCopiesThatAreBothNeededStayTogetherWithANote() {
    Model model = Sample.input("difference").fit(Options.builder().prune(Prune.NO));
    assertThat(Sample.input("difference").fit(Options.builder()).size()).isEqualTo(2);
    assertThat(model.size()).isEqualTo(2);
    assertThat(model.cvLoss()).isLessThan(0.07);
    assertThat(model.notes())
        .anyMatch(note -> note.matches("'after' and 'before' .* had to stay together.*"));
  }

  @Test
  void theDefaultIsNoLargerThanTheLassosRow() {
    Model model = Sample.input("needed-pair").fit(Options.builder());
    assertThat(model.size()).isLessThanOrEqualTo(model.tuning().get(0).size()).isLessThan(12);
  }

  @Test
  void aLimitOnCorrelationIsKept() {
    Sample sample = Sample.reference("linear");
    Options.Builder options = Options.builder().select(Selection.MIN).alpha(0).numLambdas(30);
    assertThat(sample.fit(options).maxCorrelation()).isGreaterThan(0.5);
    Model limited = sample.fit(options.maxCorrelation(0.5));
    assertThat(limited.maxCorrelation()).isLessThanOrEqualTo(0.5);
    assertThat(limited.size()).isPositive();
    assertThatThrownBy(() -> sample.fit(options.lambda(1e-3)))
        .hasMessageContainingAll("max-correlation", "more correlated");
  }

  @Test
  void aChoiceNearTheEndSaysWhyThePathEnded() {
    Sample sample = Sample.reference("linear");
    assertThat(
            sample.fit(Options.builder().prune(Prune.NO).lambdaMinRatio(0.3).numLambdas(5)).notes())
        .anyMatch(note -> note.contains("lambda-min-ratio allows"));
  }

  @Test
  void anEmptyModelSaysWhatWasTried() {
    Sample sample = Sample.random(3, 80, 200, 0, 1);
    Arrays.setAll(sample.y, i -> new SplittableRandom(i).nextGaussian());
    Model model = sample.fit(Options.builder().select(Selection.ONE_SE).folds(4));
    assertThat(model.notes())
        .anyMatch(note -> note.contains("no model that was tried, down to lambda"));
  }

  @Test
  void aBootstrapSampleSelectsNoMoreThanItsDistinctRowsWould() {
    Sample sample = HiddenSignals.FAVOURED.draw(new Random(2), 100, 300, 0);
    Arrays.setAll(sample.y, i -> sample.y[i] + new SplittableRandom(i).nextGaussian());
    int[] drawn = new Random(3).ints(100, 0, 100).toArray();
    Options.Builder options = Options.builder().alpha(0).numLambdas(40);
    Model model = sample.rows(drawn).fit(options);
    assertThat(model.cvLoss()).isGreaterThan(1);
    assertThat(model.size()).isLessThan(25);
    assertThat(model.notes()).anyMatch(note -> note.contains("with its copies"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 7})
  void rowsThatRepeatByChanceAreIndependent(int columns) {
    Random random = new Random(1);
    double[][] x =
        Stream.generate(() -> random.ints(columns, 0, 2).asDoubleStream().toArray())
            .limit(100)
            .toArray(double[][]::new);
    Model model =
        Sample.of(x, Arrays.stream(x).mapToDouble(row -> row[0] * row[1]).toArray(), "a", "b")
            .fit(Options.builder().numLambdas(20));
    assertThat(model.cvLoss()).isLessThan(0.05);
    assertThat(model.notes()).noneMatch(note -> note.contains("copies"));
  }
}
