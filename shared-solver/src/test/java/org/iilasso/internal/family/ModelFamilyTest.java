package org.iilasso.internal.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.iilasso.Attribute;
import org.iilasso.CvLoss;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each family asks of a target, and what it says of it. */
class ModelFamilyTest {
  private static Frame frame(double... y) {
    return new Frame(1, y.length).normal("a").add("event", i -> 1).target(i -> y[i]);
  }

  private static Frame classes(double... y) {
    return frame(y).target(i -> y[i], "p", "q", "r");
  }

  private static Targets targets(double[] y, double[] offsets, double... events) {
    return new Targets(
        y, DoubleStream.generate(() -> 1.0 / y.length).limit(y.length).toArray(), offsets, events);
  }

  @ParameterizedTest
  @CsvSource({
    "LINEAR, true, true, false, false, true, false",
    "LOGISTIC, true, false, true, true, true, true",
    "MULTINOMIAL, true, false, true, true, false, true",
    "POISSON, true, true, false, true, true, false",
    "COX, false, false, false, true, true, true"
  })
  void eachKnowsTheTraitsOfItsLikelihood(
      ModelKind kind,
      boolean intercept,
      boolean freeVariance,
      boolean classes,
      boolean separates,
      boolean identified,
      boolean overconfident) {
    ModelFamily family = Families.of(kind);
    assertThat(family.hasIntercept()).isEqualTo(intercept);
    assertThat(family.hasFreeVariance()).isEqualTo(freeVariance);
    assertThat(family.hasClasses()).isEqualTo(classes);
    assertThat(family.canSeparate()).isEqualTo(separates);
    assertThat(family.isIdentified()).isEqualTo(identified);
    assertThat(family.overconfidence() > 0).isEqualTo(overconfident);
    assertThat(family.saturation()).isStrictlyBetween(0.0, 0.01);
    assertThat(family.priorDeviation()).isEqualTo(classes ? 1.5 : 1);
  }

  @Test
  void normalErrorsGiveTheYardstickOfALoss() {
    // A square has mean 1 and variance 2; an absolute value, mean sqrt(2 / pi) and variance 1 - 2 /
    // pi.
    assertThat(new GaussianFamily().lossVariation(CvLoss.DEVIANCE)).isEqualTo(Math.sqrt(2));
    assertThat(new GaussianFamily().lossVariation(CvLoss.MAE))
        .isCloseTo(Math.sqrt(1 - 2 / Math.PI) / Math.sqrt(2 / Math.PI), within(1e-12));
    assertThat(new CoxFamily().lossVariation(CvLoss.DEVIANCE)).isInfinite();
  }

  @Test
  void meansAreTheInverseLinkHoweverLargeThePredictors() {
    assertThat(new CoxFamily().means(new double[] {2})).containsExactly(Math.exp(2));
    assertThat(new MultinomialFamily().means(new double[] {900, 900 + Math.log(3), -900}))
        .containsExactly(new double[] {0.25, 0.75, 0}, within(1e-12));
    assertThat(new LogisticFamily(-1).means(new double[] {Double.POSITIVE_INFINITY}))
        .containsExactly(0, 1);
    assertThat(new MultinomialFamily().baselines(new double[] {1, 2, 6}))
        .containsExactly(-2, -1, 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void aNumericTargetIsStandardisedInAnyUnit(double unit) {
    Response response =
        frame(2 * unit, 7 * unit).weights(i -> i == 0 ? 4 : 1).spec(Options.builder()).response;
    assertThat(response.centre / unit).isCloseTo(3, within(1e-12));
    assertThat(response.scale / unit).isCloseTo(2, within(1e-12));
    assertThat(response.targets.y).containsExactly(new double[] {-0.5, 2}, within(1e-12));
  }

  @Test
  void aTargetThatVariesOnlyByRoundingIsConstant() {
    Response response = frame(3e8, Math.nextUp(3e8)).spec(Options.builder()).response;
    assertThat(response.targets.y).containsOnly(0);
    assertThat(response.scale).isOne();
  }

  @Test
  void theToleranceOfCountsFollowsTheirDeviation() {
    assertThat(frame(0, 6).spec(Frame.options(ModelKind.POISSON)).response.spread).isEqualTo(3);
    assertThat(frame(6, 6).spec(Frame.options(ModelKind.POISSON)).response.spread).isOne();
  }

  @Test
  void thereIsNoLossWhereNoFeatureCouldHelp() {
    double[] none = new double[0];
    double[] equal = {4, 4};
    double[] offsets = {0, 1};
    assertThat(new GaussianFamily().loss(targets(equal, none))).isNull();
    assertThat(new GaussianFamily().constantIntercept(targets(equal, none))).isEqualTo(4);
    assertThat(new PoissonFamily().loss(targets(equal, none))).isNull();
    assertThat(new PoissonFamily().constantIntercept(targets(equal, none))).isEqualTo(Math.log(4));
    assertThat(new PoissonFamily().loss(targets(equal, offsets))).isNotNull();
    assertThat(new PoissonFamily().loss(targets(new double[2], offsets))).isNull();
    assertThat(new MultinomialFamily().loss(targets(equal, none))).isNull();
    assertThat(new CoxFamily().loss(targets(new double[] {1, 2}, none, 0, 1))).isNull();
    assertThat(new CoxFamily().loss(targets(new double[] {1, 2}, none, 1, 0))).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 4, 4, 1", "5, 1, 4, 4, 8", "1, 1, 10, 4, 7.2", "1, 1e-9, 4, 4, 10"})
  void dispersionIsTheLargerOfTwoEstimatesAndAtLeastOne(
      double y0, double mean0, double y1, double mean1, double expected) {
    Targets counts = targets(new double[] {y0, y1}, new double[0]);
    RowState rows = new RowState(1, 2);
    rows.predictor[0][0] = Math.log(mean0);
    rows.predictor[0][1] = Math.log(mean1);
    new PoissonLoss(counts).evaluate(rows);
    assertThat(new PoissonFamily().dispersion(rows, counts.weights))
        .isCloseTo(expected, within(1e-6));
    assertThat(new CoxFamily().dispersion(rows, counts.weights)).isOne();
  }

  @ParameterizedTest
  @CsvSource({"'', 0, 2", "p, 2, 0", "r, 0, 2"})
  void thePositiveLabelIsModelled(String positive, int reference, int modelled) {
    assertThat(classes(0, 2, 2).whole(Options.builder().positive(positive)).classes)
        .containsExactly(reference, modelled);
  }

  @Test
  void optionsThatDoNotSuitTheClassesAreRefused() {
    assertThatThrownBy(() -> classes(0, 2).spec(Options.builder().positive("z")))
        .hasMessageContainingAll("'y'", "no such label", "p, q, r");
    assertThatThrownBy(() -> classes(1, 2).spec(Options.builder().positive("p")))
        .hasMessageContaining("no training row");
    assertThatThrownBy(() -> classes(0, 1, 2).spec(Options.builder().positive("p")))
        .hasMessageContaining("for two classes");
    assertThatThrownBy(() -> classes(0, 1, 2).spec(Options.builder().offset("a")))
        .hasMessageContaining("more than two classes");
    assertThat(classes(1, 1).whole(Options.builder().offset("a").positive("p")).isConstant())
        .isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"POISSON", "COX"})
  void countsAndTimesMustBeNumbersFromZeroUp(ModelKind kind) {
    assertThatThrownBy(() -> classes(0, 1).spec(Frame.options(kind)))
        .hasMessageContaining("is nominal");
    assertThatThrownBy(() -> frame(0, Double.NaN, -1).spec(Frame.options(kind)))
        .hasMessageContainingAll("Row 3", "cannot be negative");
  }

  @Test
  void optionsForClassesAreRefusedForNumbers() {
    for (CvLoss loss : List.of(CvLoss.AUC, CvLoss.ERROR)) {
      assertThatThrownBy(() -> frame(0, 1).spec(Options.builder().cvLoss(loss)))
          .hasMessageContaining("is numeric");
    }
    assertThatThrownBy(() -> frame(0, 1).spec(Options.builder().positive("p")))
        .hasMessageContaining("is numeric");
    assertThatThrownBy(() -> frame(0, 1).spec(Frame.options(ModelKind.COX).cvLoss(CvLoss.MAE)))
        .hasMessageContaining("partial likelihood");
  }

  @Test
  void survivalFoldsShareOutTheEventsAndTheirTimes() {
    Frame frame = new Frame(1, 40).normal("a").add("event", i -> i % 2).target(i -> 100 * i);
    FitSpec spec = frame.spec(Frame.options(ModelKind.COX));
    for (Split split : spec.response.family.folds(Partition.single(40), spec.data()).draw(4, 1)) {
      // Each stretch of eight rows has four events and four censored times.
      assertThat(Arrays.stream(split.heldOut).map(i -> i / 8 * 2 + i % 2).toArray())
          .hasSize(10)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void anEquationIsNamedAfterWhatItModels() {
    Attribute target = Attribute.nominal("y", List.of("p", "q", "r"));
    assertThat(new LogisticFamily(0).equationName(target, new int[] {2, 0}, 0)).isEqualTo("p");
    assertThat(new MultinomialFamily().equationName(target, new int[] {2}, 0)).isEqualTo("r");
    assertThat(new PoissonFamily().equationName(Attribute.numeric("y"), new int[0], 0))
        .isEqualTo("y");
  }
}
