package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.iilasso.StudyTest.flags;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cox models with a baseline hazard for each stratum, and with late entry. */
class StrataAndEntryTest {
  private static final String ROLES = "-family cox -event event -entry start -strata site";
  private static final int START = 4;
  private static final int SITE = 5;

  /** Three features, the three roles and an offset, with weights of 1 to 3. */
  private static Sample study() {
    Sample all = Sample.reference("strata-entry");
    Sample sample = all.columns(List.of(1, 6, 11, 24, 25, 26)).plus("known", i -> all.x[i][0] / 10);
    Arrays.setAll(sample.weights, i -> 1 + (i + 1) % 3);
    return sample;
  }

  private static Model unpenalised(Sample sample) {
    return sample.fit(flags(ROLES + " -offset known -alpha 0 -lambda 0"));
  }

  /** The values are those of R's coxph, survfit and concordance, with Breslow's ties. */
  private static void assertIsCoxph(Model model) {
    assertThat(
            model.equations().get(0).terms().stream()
                .mapToDouble(Term::coefficient)
                .sorted()
                .toArray())
        .containsExactly(
            new double[] {-7.145134328338, 0.105426577671, 0.155274908736}, within(1e-6));
    Survival survival = model.survival().orElseThrow();
    assertThat(survival.trainingConcordance()).isCloseTo(0.802381194668, within(1e-9));
    double[][] curves = {{0.24313188473721, 0.00158480823612}, {0.806675745472, 0.513815823133}};
    for (int i = 0; i < curves.length; i++) {
      Row row = Row.dense(study().x[i]);
      Survival own = survival.forRow(row);
      assertThat(
              new double[] {
                own.probability(model.riskScore(row), 20), own.probability(model.riskScore(row), 50)
              })
          .containsExactly(curves[i], within(1e-6));
    }
  }

  @Test
  void withWeightsAndAnOffsetLambdaZeroIsCoxph() {
    assertIsCoxph(unpenalised(study()));
  }

  /** Release 1.2.0 saved the model of the test above. The file is never replaced. */
  @Test
  void aSavedModelKeepsItsStrataItsEventAndItsSpreads() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/formats/strata-v2.bin")) {
      Model model = Model.fromBytes(in.readAllBytes());
      assertIsCoxph(model);
      assertThat(model.survival().orElseThrow().event()).isEqualTo("event = 1");
      Sample shifted = study();
      // The shift is under two deviations, which a model without spreads lets pass.
      Arrays.stream(shifted.x).forEach(row -> row[1] += 0.2);
      Arrays.stream(shifted.x).forEach(row -> row[0] *= 5);
      assertThat(model.checkCohort(Arrays.stream(shifted.x).map(Row::dense).toList())).hasSize(1);
    }
  }

  @Test
  void cuttingAFollowUpInTwoChangesNothing() {
    Sample whole = study();
    int count = whole.y.length;
    Sample cut = whole.rows(IntStream.range(0, 2 * count).map(i -> i / 2).toArray());
    for (int i = 0; i < count; i++) {
      cut.y[2 * i] = (whole.x[i][START] + whole.y[i]) / 2;
      cut.x[2 * i][3] = 0;
      cut.x[2 * i + 1][START] = cut.y[2 * i];
    }
    assertIsCoxph(unpenalised(cut));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-alpha 0 -lambda 0",
        "-penalty-factors region=0",
        "-relax true -penalty-factors region=0 -lambda 0.05"
      })
  void aFeatureThatIsConstantWithinStrataGetsNoCoefficient(String options) {
    Sample plain = study();
    Model model =
        plain.plus("region", i -> Math.sqrt(plain.x[i][SITE])).fit(flags(ROLES + " " + options));
    assertThat(model.equations().get(0).coefficient("region")).isZero();
    assertThat(model.equations().get(0).coefficient("x07")).isNegative();
    assertThat(model.notes())
        .anyMatch(note -> note.contains("'region'") && note.contains("within"));
  }

  @Test
  void signalsAreWeighedWithinStrata() {
    Frame frame = new Frame(3, 400).add("site", i -> i % 4).normal("real").noise(5);
    frame.add("ofSite", i -> frame.at("site", i) + 0.5 * frame.random.nextGaussian());
    frame.target(ModelKind.COX, i -> 0.6 * frame.at("real", i) + 0.7 * frame.at("site", i));
    Options.Builder options = Frame.options(ModelKind.COX);
    assertThat(frame.fit(options.ignore(List.of("site"))).equations().get(0).coefficient("ofSite"))
        .isPositive();
    assertThat(frame.fit(options.ignore(List.of()).strata("site")).signals())
        .filteredOn(signal -> signal.support() > 0.5)
        .extracting(signal -> signal.candidates().get(0).name())
        .containsExactly("real");
  }

  @Test
  void matchedSetsStayWholeSoThatHeldOutRowsCanBeCompared() {
    Frame frame =
        new Frame(5, 150)
            .add("set", i -> Math.floorDiv(i, 3))
            .add("event", i -> i % 3 == 0 ? 1 : 0);
    frame.add("dose", i -> frame.at("event", i) + frame.random.nextGaussian()).target(i -> 1);
    Evaluation evaluation =
        IILasso.evaluate(
            frame.dataset(),
            Frame.options(ModelKind.COX).strata("set").alpha(0).lambda(0.01).build());
    assertThat(evaluation.folds())
        .allMatch(fold -> Arrays.stream(fold.heldOut()).map(i -> i / 3).distinct().count() == 5);
    assertThat(evaluation.figure("concordance").orElseThrow().estimate().value())
        .isBetween(0.65, 0.87);
  }

  @Test
  void anEntryThatIsNotBeforeItsTimeNamesItsRow() {
    Sample sample = study();
    sample.x[6][START] = sample.y[6];
    assertThatThrownBy(() -> unpenalised(sample))
        .hasMessageContainingAll("Row 7", "'start'", "not before");
  }

  @Test
  void aPredictionNeedsAKnownStratumButNoEntry() {
    Model model = unpenalised(study());
    double[] row = study().x[0];
    double expected = model.predict(row);
    row[START] = Double.NaN;
    assertThat(model.predict(row)).isEqualTo(expected);
    row[SITE] = 9;
    assertThatThrownBy(() -> model.predict(row))
        .hasMessageContainingAll("9", "'site'", "No training row");
    row[SITE] = Double.NaN;
    assertThatThrownBy(() -> model.predict(row)).hasMessageContaining("no value for the strata");
    assertThatThrownBy(() -> model.survival().orElseThrow().probability(0, 1))
        .hasMessageContaining("forRow");
  }
}
