package org.iilasso.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.internal.state.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The expansion of a tall fold's loss gives the models of the true loss, or none. */
class QuadraticPathTest {
  private static final double[] STRENGTHS = {0, 1, 10};

  private static Frame untidy(ModelKind kind) {
    Frame frame = new Frame(1, 6000).normal("x", "z").like("copy", "x", 0.9).noise(2);
    frame.add("colour", i -> frame.random.nextInt(12), Frame.names("c", 12));
    frame.add("constant", i -> 1);
    frame.target(
        kind,
        i ->
            0.6 * frame.at("x", i)
                - 0.4 * frame.at("z", i)
                + (frame.at("colour", i) < 2 ? 0.5 : 0));
    frame.column("z")[7] = Double.NaN;
    return frame.weights(i -> 1 + i % 3);
  }

  /** Goes down the Lasso's path as the scout does, to a share of the largest lambda. */
  private static QuadraticPath scouted(TrainingFold fold, double share) {
    QuadraticPath shortcut = new QuadraticPath(fold, fold.design.heldOut(new int[0]));
    PathSolver lasso = new PathSolver(fold, new double[] {0}, Precision.SCOUT);
    double lambda = share * fold.largestLambda();
    shortcut.consider(lasso.next(2 * lambda)[0], lasso.next(lambda)[0]);
    return shortcut;
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGISTIC", "POISSON", "COX"})
  void nearTheBestModelsItAgreesWithTheRows(ModelKind kind) {
    TrainingFold fold = untidy(kind).whole(Frame.options(kind));
    double lambda = 0.005 * fold.largestLambda();
    Solution[] quick = scouted(fold, 0.03).solve(STRENGTHS, lambda, Precision.FOLD);
    Solution[] exact = new PathSolver(fold, STRENGTHS, Precision.EXACT).next(lambda);
    assertThat(quick).hasSameSizeAs(exact);
    for (int s = 0; s < exact.length; s++) {
      assertThat(quick[s].loss).isCloseTo(exact[s].loss, within(5e-5));
      assertThat(fold.scores(quick[s], fold.design.training()))
          .containsExactly(fold.scores(exact[s], fold.design.training()), within(0.02));
    }
  }

  @Test
  void aDistantModelOrAnExactOneIsLeftToTheRows() {
    TrainingFold fold = untidy(ModelKind.LOGISTIC).whole(Options.builder());
    QuadraticPath shortcut = scouted(fold, 0.03);
    assertThat(shortcut.solve(STRENGTHS, 0.6 * fold.largestLambda(), Precision.FOLD)).isEmpty();
    assertThat(shortcut.solve(STRENGTHS, 0.01 * fold.largestLambda(), Precision.PATH)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"RELAX, true", "TOLERANCE, 1e-6"})
  void aRelaxedFitOrAGivenToleranceIsLeftToTheRows(Option option, String value) {
    TrainingFold fold = untidy(ModelKind.LOGISTIC).whole(Options.builder().set(option, value));
    assertThat(scouted(fold, 0.03).solve(STRENGTHS, 0.01 * fold.largestLambda(), Precision.FOLD))
        .isEmpty();
  }

  /** One Newton step from a shrunk effect would give those rows many times their counts. */
  @Test
  void aLargeEffectOnAFewRowsIsLeftToTheRows() {
    Frame frame = new Frame(2, 20_000).normal("x").add("rare", i -> i < 3 ? 1 : 0);
    frame.target(ModelKind.POISSON, i -> 0.3 * frame.at("x", i) + 1.5 * frame.at("rare", i));
    TrainingFold fold = frame.whole(Frame.options(ModelKind.POISSON));
    QuadraticPath shortcut = scouted(fold, 0.12);
    double[] lasso = {0};
    assertThat(shortcut.solve(lasso, 0.12 * fold.largestLambda(), Precision.FOLD)).isNotEmpty();
    assertThat(shortcut.solve(lasso, 0.001 * fold.largestLambda(), Precision.FOLD)).isEmpty();
  }

  /** A Newton step towards a rate of nothing is at most 1, and large counts have little noise. */
  @ParameterizedTest
  @CsvSource({"7, 50, -6", "3, 20, -6", "8, 100, 0.7"})
  void theLassoOfLargeCountsHasTheLossOfTheRows(double level, int every, double effect) {
    Frame frame = new Frame(3, 6000).normal("x").add("rare", i -> i % every == 0 ? 1 : 0).noise(48);
    frame.target(
        ModelKind.POISSON, i -> level + 0.3 * frame.at("x", i) + effect * frame.at("rare", i));
    Options.Builder lasso =
        Frame.options(ModelKind.POISSON).set(Option.ALPHA, "0").set(Option.NO_SIGNALS, "true");
    double quick = frame.fit(lasso).tuning().get(0).loss();
    double exact = frame.fit(lasso.set(Option.TOLERANCE, "1e-8")).tuning().get(0).loss();
    assertThat(quick).isCloseTo(exact, within(0.003));
  }

  /** A limit chooses near the start of the path, where a rare indicator would enter too early. */
  @ParameterizedTest
  @CsvSource({"POISSON, 8, 0.12", "POISSON, 2, 0.17", "COX, 0, 0.17"})
  void aModelThatIsFarWorseThanTheBestIsThatOfTheRowsOrNone(
      ModelKind kind, double level, double effect) {
    Frame frame = new Frame(4, 6000).normal("x").add("rare", i -> i % 33 == 0 ? 1 : 0);
    frame.target(kind, i -> level + effect * frame.at("x", i) + 0.8 * frame.at("rare", i));
    TrainingFold fold = frame.whole(Frame.options(kind));
    QuadraticPath shortcut = scouted(fold, 0.001);
    double[] lasso = {0};
    assertThat(shortcut.solve(lasso, 0.002 * fold.largestLambda(), Precision.FOLD)).isNotEmpty();
    assertThat(shortcut.solve(lasso, 0.8 * fold.largestLambda(), Precision.FOLD)).isEmpty();
  }

  /**
   * At some lambda the errors of the two indicators' rows cancel in the loss, but not in the model.
   */
  @Test
  void twoRareEffectsOfOppositeSignDoNotHideEachOthersError() {
    Frame frame = new Frame(5, 6000).normal("x");
    frame.add("up", i -> i % 100 == 0 ? 1 : 0).add("down", i -> i % 100 == 1 ? 1 : 0);
    frame.target(
        ModelKind.POISSON,
        i -> 8 + 0.1 * frame.at("x", i) + 0.9 * frame.at("up", i) - 0.8 * frame.at("down", i));
    TrainingFold fold = frame.whole(Frame.options(ModelKind.POISSON));
    QuadraticPath shortcut = scouted(fold, 0.001);
    double[] lasso = {0};
    PathSolver rows = new PathSolver(fold, lasso, Precision.EXACT);
    int answered = 0;
    for (double share = 1; share > 0.01; share *= share > 0.3 ? 0.998 : 0.8) {
      double lambda = share * fold.largestLambda();
      for (Solution quick : shortcut.solve(lasso, lambda, Precision.FOLD)) {
        assertThat(quick.values).containsExactly(rows.next(lambda)[0].values, within(0.002));
        answered++;
      }
    }
    assertThat(answered).isPositive();
  }
}
