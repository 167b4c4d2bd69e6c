package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A finished model is scored on another cohort. */
class AssessmentTest {
  private static final int[] OLD = IntStream.range(0, 100).toArray();
  private static final int[] NEW = IntStream.range(100, 250).toArray();

  private static double[] column(String name) {
    List<String> lines = Sample.referenceLines("cohorts.csv");
    int at = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[at]))
        .toArray();
  }

  private static Frame cohorts(String target, String... roles) {
    Frame frame = new Frame(1, 250);
    for (List<String> names : List.of(List.of("a", "b"), List.of(roles))) {
      for (String name : names) {
        double[] values = column(name);
        frame.add(name, i -> values[i]);
      }
    }
    double[] y = column(target);
    return frame.target(
        i -> y[i], Frame.names("c", Map.of("two", 2, "three", 3).getOrDefault(target, 0)));
  }

  private static Map<String, Double> expected(String target) {
    return Sample.referenceLines("figures.csv").stream()
        .map(line -> line.split(","))
        .filter(cells -> cells[0].equals(target))
        .collect(Collectors.toMap(cells -> cells[1], cells -> Double.valueOf(cells[2])));
  }

  private static Model fit(Frame frame, Options.Builder options) {
    return IILasso.fit(frame.dataset(OLD), options.alpha(0).lambda(0).build());
  }

  private static Assessment assess(Frame frame, Options.Builder options) {
    return IILasso.assess(fit(frame, options), frame.dataset(NEW));
  }

  @ParameterizedTest
  @ValueSource(strings = {"number", "two", "three", "count", "time"})
  void everyFigureIsThatOfR(String target) {
    Options.Builder options = Options.builder();
    Frame frame = cohorts(target);
    if (target.equals("count")) {
      frame = cohorts(target, "years");
      options.family(Family.POISSON).exposure("years");
    } else if (target.equals("time")) {
      frame = cohorts(target, "event", "entry", "site");
      options.family(Family.COX).event("event").entry("entry").strata("site");
    }
    double[] weights = column("weight");
    Performance performance = assess(frame.weights(i -> weights[i]), options).performance();
    Map<String, Double> expected = expected(target);
    assertThat(performance.figures())
        .hasSize(expected.size())
        .allSatisfy(
            figure ->
                assertThat(figure.value())
                    .as(figure.name())
                    .isCloseTo(expected.get(figure.name()), within(1e-6))
                    .isStrictlyBetween(figure.low(), figure.high()));
    assertThat(performance.isBetterThanChance()).isTrue();
  }

  @Test
  void theIntervalOfTheAucIsCloseToDeLongs() {
    Performance.Figure auc =
        assess(cohorts("two"), Options.builder()).performance().figures().get(0);
    Map<String, Double> expected = expected("unweighted");
    assertThat(auc.value()).isCloseTo(expected.get("value"), within(1e-12));
    assertThat(auc.low()).isCloseTo(expected.get("low"), within(0.01));
    assertThat(auc.high()).isCloseTo(expected.get("high"), within(0.01));
    assertThat(auc.baseline()).isEqualTo(0.5);
  }

  @Test
  void theTablesCountEveryRow() {
    Frame frame = cohorts("two");
    Model model = fit(frame, Options.builder());
    Performance performance = IILasso.assess(model, frame.dataset(NEW)).performance();
    long missed =
        Arrays.stream(NEW).filter(i -> frame.y[i] == 1 && model.predict(frame.row(i)) == 0).count();
    assertThat(performance.confusion().get(1).get(0)).isEqualTo((int) missed);
    assertThat(performance.calibration().stream().mapToInt(Performance.Group::rows).sum())
        .isEqualTo(150);
    assertThat(
            performance.calibration().stream()
                .mapToDouble(group -> group.rows() * group.observed())
                .sum())
        .isCloseTo(Arrays.stream(NEW).mapToDouble(i -> frame.y[i]).sum(), within(1e-9));
    Performance.Roc roc = performance.roc().get(0);
    double area = 0;
    for (int t = 1; t < roc.truePositives().size(); t++) {
      area +=
          (roc.falsePositives().get(t) - roc.falsePositives().get(t - 1))
              * (roc.truePositives().get(t) + roc.truePositives().get(t - 1))
              / 2;
    }
    assertThat(area).isCloseTo(0.7675, within(0.002));
  }

  @Test
  void attributesAndLabelsAreMatchedByName() {
    Frame frame = cohorts("two");
    Model model = fit(frame, Options.builder().positive("c0"));
    Frame shuffled =
        new Frame(1, 250)
            .add("b", i -> frame.at("b", i))
            .normal("other")
            .add("a", i -> frame.at("a", i))
            .target(i -> 1 - frame.y[i], "c1", "c0");
    assertThat(IILasso.assess(model, shuffled.dataset(NEW)).toString())
        .isEqualTo(IILasso.assess(model, frame.dataset(NEW)).toString())
        .contains("Sensitivity is for c0");
    assertThatThrownBy(
            () -> IILasso.assess(model, shuffled.target(i -> i % 2, "c0", "C1").dataset()))
        .hasMessageContainingAll("Row 2", "'C1'", "not trained on");
    assertThatThrownBy(
            () ->
                IILasso.assess(
                    model, new Frame(1, 9).normal("a").target(i -> i % 2, "c0", "c1").dataset()))
        .hasMessageContaining("needs the attribute 'b'");
  }

  @Test
  void subjectsAreResampledIfTheCohortHasThem() {
    Frame frame = cohorts("number").add("patient", i -> i);
    Model model = fit(frame, Options.builder().subject("patient"));
    Frame copies = new Frame(1, 900);
    List.of("a", "b")
        .forEach(name -> copies.add(name, i -> frame.at(name, 100 + i / 6) + 1e-9 * i));
    copies.target(i -> frame.y[100 + i / 6]);
    Assessment byRow = IILasso.assess(model, copies.dataset());
    assertThat(byRow.notes()).anyMatch(note -> note.text().contains("lacks the subject 'patient'"));
    double whole = width(IILasso.assess(model, frame.dataset(NEW)));
    assertThat(width(byRow)).isLessThan(0.55 * whole);
    assertThat(
            width(IILasso.assess(model, copies.add("patient", i -> Math.floorDiv(i, 6)).dataset())))
        .isCloseTo(whole, within(1e-4));
  }

  @Test
  void aCohortOfOneSiteAndATargetFarFromZeroAreScored() {
    Frame frame = cohorts("number").add("site", i -> i < 100 ? i % 5 : 9);
    Performance near = assess(frame, Options.builder().subject("site")).performance();
    Arrays.setAll(frame.y, i -> frame.y[i] + 1e9);
    Assessment far = assess(frame, Options.builder().subject("site"));
    assertThat(far.notes()).anyMatch(note -> note.text().contains("one value of the subject"));
    for (Performance.Figure figure : near.figures()) {
      assertThat(far.performance().figure(figure.name()).orElseThrow().low())
          .isCloseTo(figure.low(), within(1e-4));
    }
    assertThat(far.toString()).doesNotContain("1.00e+09");
  }

  private static double width(Assessment assessment) {
    Performance.Figure main = assessment.performance().figures().get(0);
    return main.high() - main.low();
  }

  @Test
  void aCohortOnAnotherScaleIsWarnedOfAndOneClassHasNoAuc() {
    Frame frame = cohorts("two");
    Model model = fit(frame, Options.builder());
    Arrays.setAll(frame.column("a"), i -> 20 + frame.at("a", i));
    Assessment assessment =
        IILasso.assess(
            model, frame.dataset(Arrays.stream(NEW).filter(i -> frame.y[i] == 1).toArray()));
    assertThat(assessment.notes()).map(Note::kind).contains(Note.Kind.COHORT, Note.Kind.TARGET);
    assertThat(assessment.performance().figures())
        .map(Performance.Figure::name)
        .doesNotContain("auc", "calibration_slope");
    assertThat(assessment.toString()).doesNotContain("NaN", "chance");
    Performance.Figure sensitivity = assessment.performance().figure("sensitivity").orElseThrow();
    // This is the end of Wilson's interval when no row is missed.
    assertThat(sensitivity.low())
        .isCloseTo(1 / (1 + 3.8415 / assessment.performance().rows()), within(1e-5));
  }

  @Test
  void survivalIsCalibratedAtTheMedianEventAndCountsTheRowsAtRisk() {
    Frame frame = cohorts("time", "event", "entry");
    Performance performance =
        assess(frame, Options.builder().family(Family.COX).event("event").entry("entry"))
            .performance();
    assertThat(performance.calibrationTime()).isBetween(5.0, 15.0);
    assertThat(performance.calibration())
        .map(Performance.Group::predicted)
        .isSorted()
        .hasSizeGreaterThan(5);
    for (double time : performance.riskGroups().get(0).atRisk().tailMap(1e-9).keySet()) {
      assertThat(
              performance.riskGroups().stream().mapToInt(group -> group.atRisk().get(time)).sum())
          .isEqualTo(
              Arrays.stream(NEW)
                  .filter(i -> frame.at("entry", i) < time && time <= frame.y[i])
                  .count());
    }
    assertThat(performance.riskGroups().get(0).atRisk()).hasSizeBetween(4, 8);
  }
}
