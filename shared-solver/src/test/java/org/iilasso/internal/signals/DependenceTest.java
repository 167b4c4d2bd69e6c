package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.iilasso.Frame;
import org.iilasso.Options;
import org.iilasso.internal.family.RowState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Design effects in a balanced study, against the analysis of variance. */
class DependenceTest {
  private static final int SUBJECTS = 20;
  private static final int EACH = 4;
  private static final int ROWS = SUBJECTS * EACH;

  private final double[] ofSubject = Algebra.vector(SUBJECTS, s -> Math.sin(s * s));
  private final Frame frame =
      new Frame(1, ROWS)
          .add("age", i -> i / EACH % 7)
          .add("dose", i -> i % EACH)
          .add("rare", i -> i < 4 * EACH ? 1 : 0)
          .add("id", i -> Math.floorDiv(i, EACH));

  private Scales scales(IntToDoubleFunction y) {
    return new Scales(frame.target(y), Options.builder().subject("id"));
  }

  @Test
  void theResidualsSplitAsInAnAnalysisOfVariance() {
    Scales scales = scales(i -> 2 * ofSubject[i / EACH] + frame.random.nextGaussian());
    double[] z = Algebra.standardised(frame.y);
    double[] means =
        Algebra.vector(SUBJECTS, s -> Arrays.stream(z, s * EACH, s * EACH + EACH).sum() / EACH);
    double within = (ROWS - EACH * Algebra.dot(means, means)) / (ROWS - SUBJECTS);
    double between = (EACH * Algebra.dot(means, means) / (SUBJECTS - 1) - within) / EACH;
    Dependence.Split split = scales.given().split();
    assertThat(split.within()).isCloseTo(within, within(1e-12));
    // The solver's estimate is a little the more cautious.
    assertThat(split.between()).isBetween(between, between + 1.0 / ROWS);
    assertThat(scales.given().independentRows(scales.block("age")))
        .isCloseTo(ROWS / (within + EACH * split.between()), within(1e-9));
    assertThat(scales.given().independentRows(scales.block("dose")))
        .isCloseTo(ROWS / within, within(1e-9));
  }

  @Test
  void residualsThatDifferMostWithinSubjectsCountAsIndependent() {
    assertThat(scales(i -> i % 2).given().split()).isEqualTo(Dependence.Split.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "age, 1, 0, 1, 77",
    "age, 0, 1, 4, 17",
    "rare, 0, 1, 4, 17",
    "age, 0.5, 0.5, 2.5, 28.125",
    "age, 0.9, 0.1, 1.3, 58.53846154",
    "dose, 0.5, 0.5, 0.5, 57"
  })
  void moultonsFactorAndSatterthwaitesFreedomFollowTheFeature(
      String name, double within, double between, double effect, double freedom) {
    Scales scales = scales(i -> i);
    Dependence dependence = scales.weighing.dependence;
    Dependence.Split split = new Dependence.Split(within, between);
    assertThat(dependence.designEffect(scales.block(name).features, split))
        .isCloseTo(effect, within(1e-9));
    assertThat(dependence.degreesOfFreedom(scales.block(name).features, split, 3))
        .isCloseTo(freedom, within(1e-6));
  }

  private double effectOfStep(IntToDoubleFunction step, IntToDoubleFunction residual) {
    RowState before = new RowState(1, ROWS);
    RowState after = new RowState(1, ROWS);
    Arrays.setAll(before.predictor[0], Math::cos);
    Arrays.setAll(after.predictor[0], i -> Math.cos(i) + step.applyAsDouble(i));
    Arrays.setAll(after.residual[0], residual);
    return scales(i -> i)
        .weighing
        .dependence
        .designEffect(before, after, new Dependence.Split(0.5, 0.5));
  }

  @Test
  void aStepHasTheEffectOfItsFeatureUnlessTheSubjectsScatterMore() {
    assertThat(effectOfStep(i -> frame.at("age", i), i -> i % 2 - 0.5))
        .isCloseTo(2.5, within(1e-9));
    assertThat(effectOfStep(i -> frame.at("dose", i), i -> 1)).isCloseTo(0.5, within(1e-9));
    // A level that a subject's rows share is no scatter of a feature that is balanced within it.
    assertThat(effectOfStep(i -> i % 2, i -> ofSubject[i / EACH])).isCloseTo(0.5, within(1e-9));
    // Each subject has its own slope, so its four rows say the same.
    assertThat(effectOfStep(i -> 9 + i % 2, i -> (i % 2 - 0.5) * ofSubject[i / EACH]))
        .isCloseTo(EACH / 1.2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"14, 80", "15, 15", "80, 80"})
  void fifteenSubjectsAreEnoughToBeTheUnits(int subjects, int units) {
    Arrays.setAll(frame.column("id"), i -> i % subjects);
    Dependence dependence = scales(i -> i).weighing.dependence;
    assertThat(dependence.units.count()).isEqualTo(units);
    assertThat(dependence.hasClusters()).isEqualTo(subjects < ROWS);
  }

  @Test
  void unequalWeightsCountAsKishsNumberOfRows() {
    frame.weights(i -> i % 2 == 0 ? 1 : 3);
    assertThat(scales(i -> i).weighing.dependence.rows).isCloseTo(160.0 * 160 / 400, within(1e-9));
  }
}
