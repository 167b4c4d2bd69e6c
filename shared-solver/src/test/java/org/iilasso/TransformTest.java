package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logarithms and ranks of the numeric predictors. */
class TransformTest {
  private static final List<String> GENES = List.of(Frame.names("n", 5));

  /** Log-normal intensities, of which one is missing, beside a site and an offset. */
  private static Frame intensities() {
    Frame frame = new Frame(1, 120).noise(5).normal("known").add("site", i -> i % 3, "a", "b", "c");
    frame.target(
        ModelKind.LINEAR,
        i ->
            2 * frame.at("n0", i) - frame.at("n1", i) + frame.at("site", i) + frame.at("known", i));
    GENES.forEach(
        name -> Arrays.setAll(frame.column(name), i -> 100 * Math.exp(frame.at(name, i))));
    frame.column("n0")[7] = Double.NaN;
    return frame;
  }

  private static Options.Builder with(Transform transform) {
    return Options.builder().offset("known").transform(transform);
  }

  @Test
  void logIsTheFitOfTheLogarithms() {
    Frame raw = intensities();
    Frame logged = intensities();
    GENES.forEach(
        name ->
            Arrays.setAll(logged.column(name), i -> Math.log(raw.at(name, i) + 1) / Math.log(2)));
    Model model = Model.fromBytes(raw.fit(with(Transform.LOG)).toBytes());
    Model expected = logged.fit(with(Transform.NONE));
    for (int i : new int[] {0, 7}) {
      assertThat(model.predict(raw.row(i)))
          .isCloseTo(expected.predict(logged.row(i)), within(1e-8));
    }
    assertThat(model.toString()).contains("per doubling");
    assertThat(model.checkCohort(IntStream.range(0, 120).mapToObj(raw::row).toList())).isEmpty();
    assertThat(model.checkCohort(IntStream.range(0, 120).mapToObj(logged::row).toList()))
        .hasSize(1);
  }

  @Test
  void logRefusesANegativeValueByName() {
    Frame frame = intensities();
    Model model = frame.fit(with(Transform.LOG));
    frame.column("n1")[4] = -0.5;
    assertThatThrownBy(() -> frame.fit(with(Transform.LOG)))
        .hasMessageContainingAll("Row 5", "-0.5", "'n1'");
    assertThatThrownBy(() -> IILasso.evaluate(frame.dataset(), with(Transform.LOG).build()))
        .hasMessageStartingWith("Row 5");
    assertThatThrownBy(() -> model.predict(frame.row(4))).hasMessageContainingAll("-0.5", "'n1'");
  }

  @Test
  void ranksRunFromTheLowestToTheHighestAndTiesShareTheirs() {
    double[] values = {-3, 0, 0, 0, 5, 100, 100, 1e6, Double.NaN};
    Frame frame = new Frame(1, 9).add("x", i -> values[i]).target(i -> i);
    Scale scale =
        frame
            .fit(Options.builder().transform(Transform.RANK).alpha(0).lambda(0))
            .equations()
            .get(0)
            .terms()
            .get(0)
            .scale();
    assertThat(
            Arrays.stream(new double[] {-9, -3, 0, 2.5, 5, 100, 1e6, 1e9})
                .map(value -> 7 * scale.apply(value, "x"))
                .toArray())
        .containsExactly(new double[] {0, 0, 2, 3, 4, 5.5, 7, 7}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.2})
  void ranksAreLearnedInsideEachFold(double density) {
    Sample sample = Sample.random(3, 150, 8, 0, density).plus("fold", i -> i % 3);
    Options.Builder options = Options.builder().transform(Transform.RANK).alpha(0).subject("fold");
    Model model = sample.fit(options.lambda(0.1, 0.05));
    double squares = 0;
    for (int fold = 0; fold < 3; fold++) {
      int out = fold;
      Model own =
          sample
              .rows(IntStream.range(0, 150).filter(i -> i % 3 != out).toArray())
              .fit(options.lambda(model.lambda()));
      squares +=
          IntStream.range(0, 150)
              .filter(i -> i % 3 == out)
              .mapToDouble(i -> Math.pow(own.predict(sample.x[i]) - sample.y[i], 2))
              .sum();
    }
    assertThat(model.cvLoss()).isCloseTo(squares / 150, within(1e-6));
    assertThat(model.equations().get(0).terms())
        .allMatch(term -> term.scale().quantiles().size() <= 33);
  }

  /**
   * Release 1.2.0 saved the default model of these intensities as ranks. The file is never
   * replaced.
   */
  @Test
  void aSavedModelKeepsItsScalesItsFormAndItsPanels() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/formats/ranks-v2.bin")) {
      Model model = Model.fromBytes(in.readAllBytes());
      assertThat(model.form()).isEqualTo(Form.PRUNED);
      assertThat(model.panels()).extracting(Panel::limit).containsExactly(1, 2, 3);
      assertThat(model.toString()).contains("lowest to its highest");
      assertThat(model.predict(new double[] {250, 40, 0, 0, 0, 0.5, 2}))
          .isCloseTo(6.063087175201996, within(1e-12));
    }
  }

  @Test
  void skewedPredictorsGetANoteUnlessTheyAreTransformed() {
    assertThat(intensities().fit(with(Transform.NONE)).notes())
        .anyMatch(note -> note.contains("transform log or rank"));
    assertThat(intensities().fit(with(Transform.RANK)).notes())
        .noneMatch(note -> note.contains("skewed"));
    Frame normal = new Frame(1, 40).noise(50);
    assertThat(normal.target(ModelKind.LINEAR, i -> 0).fit(Options.builder()).notes())
        .noneMatch(note -> note.contains("skewed"));
  }
}
