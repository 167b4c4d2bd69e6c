package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Subjects, time order, offsets and ignored columns. */
class StudyTest {
  static Stream<String> studies() {
    return Stream.of("studies.csv", "strata.csv")
        .flatMap(file -> Sample.referenceLines(file).stream().skip(1));
  }

  static Options.Builder flags(String flags) {
    Options.Builder options = Options.builder();
    String[] words = flags.split(" ", -1);
    for (int w = 0; w < words.length; w += 2) {
      options.set(
          Option.valueOf(words[w].substring(1).toUpperCase(Locale.ROOT).replace('-', '_')),
          words[w + 1]);
    }
    return options;
  }

  /** Three rows for each of 24 patients, whose status is pure noise. */
  private static Sample replicates() {
    List<String> lines = Sample.lines("/inputs/replicates.csv");
    return Sample.arff(
        Stream.concat(
                Arrays.stream(lines.get(0).split(",", -1))
                    .map(
                        name ->
                            "@attribute "
                                + name
                                + (name.equals("status") ? " {case,control}" : " numeric")),
                lines.stream().skip(1).map(line -> line.substring(1)))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("studies")
  void matchesGlmnet(String row) {
    String[] cells = row.split(",", -1);
    Sample sample = Sample.reference(cells[0]);
    Equation equation =
        sample
            .fit(flags(cells[1]).alpha(0).lambda(Double.parseDouble(cells[2])))
            .equations()
            .get(0);
    assertThat(equation.intercept()).isCloseTo(Double.parseDouble(cells[3]), within(1e-6));
    for (int j = 0; j < 24; j++) {
      assertThat(equation.coefficient(sample.names.get(j)))
          .isCloseTo(Double.parseDouble(cells[4 + j]), within(1e-6));
    }
  }

  @Test
  void foldNumbersGiveGlmnetsLosses() {
    Model model =
        Sample.reference("folds")
            .fit(Options.builder().alpha(0).lambda(0.5, 0.2, 0.05).subject("fold"));
    assertThat(model.curves().get(0).points().stream().mapToDouble(Curve.Point::loss).toArray())
        .containsExactly(
            Sample.referenceLines("folds.csv").stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                .toArray(),
            within(1e-6));
  }

  @Test
  void replicatesOfNoiseAreNotPredictableOnceTheSubjectIsKnown() {
    Model model = replicates().fit(Options.builder().subject("patient"));
    assertThat(model.cvLoss()).isBetween(1.25, 1.55);
    assertThat(model.size()).isLessThan(3);
    assertThat(model.notes()).anyMatch(note -> note.contains("24 subjects"));
  }

  @Test
  void aNoteSuggestsTheSubject() {
    Options.Builder options = Options.builder().alpha(0).lambda(0.2, 0.1);
    assertThat(replicates().fit(options).notes())
        .anyMatch(note -> note.contains("'patient' looks like a subject"));
    assertThat(Sample.input("spectra").fit(options).notes())
        .noneMatch(note -> note.contains("subject"));
    assertThat(Sample.reference("logistic").fit(options).notes())
        .noneMatch(note -> note.contains("subject"));
    assertThat(replicates().fit(options.ignore(List.of("patient"))).notes())
        .anyMatch(note -> note.contains("near-identical sets"));
  }

  @Test
  void standardErrorsAndSupportCountSubjects() {
    Sample once = Sample.random(1, 30, 8, 0, 1).plus("who", i -> i);
    Sample thrice = once.rows(IntStream.range(0, 90).map(i -> i / 3).toArray());
    Options.Builder options = Options.builder().alpha(1).lambda(0.3, 0.2).subject("who");
    Model expected = once.fit(options);
    Model model = thrice.fit(options);
    assertThat(model.tuning().get(0).standardError())
        .isCloseTo(expected.tuning().get(0).standardError(), within(1e-6));
    assertThat(model.support()).containsExactly(expected.support(), within(1e-6));
  }

  @Test
  void timeOrderGivesAnHonestLossAndNoSupport() {
    Sample walks = Sample.input("random-walks");
    Model model = walks.fit(Options.builder().time("day").alpha(0));
    assertThat(model.cvLoss()).isCloseTo(9.3, within(0.1));
    assertThat(model.hasSupport()).isFalse();
    assertThat(model.notes())
        .anyMatch(note -> note.contains("11 blocks"))
        .anyMatch(note -> note.contains("Support is left out"));
  }

  @Test
  void equalTimesStayTogetherAndOnlyThePastIsUsed() {
    Sample sample =
        Sample.of(
            new double[][] {{3, 1}, {1, 0}, {2, 1}, {1, 1}, {2, 0}, {2, 1}},
            new double[] {10, 1, 4, 3, 5, 6});
    Model model = sample.fit(Options.builder().time("x01").alpha(0).lambda(100, 99));
    // The empty model predicts 2 at time 2, and 3.8 at time 3.
    assertThat(model.cvLoss()).isCloseTo((4 + 9 + 16 + 6.2 * 6.2) / 4, within(1e-9));
  }

  @Test
  void subjectsStayApartInTimeWhereTheyCan() {
    Sample sample = Sample.random(1, 120, 4, 0, 1).plus("day", i -> i);
    Options.Builder options =
        Options.builder().time("day").subject("who").alpha(0).lambda(0.2, 0.1);
    assertThat(sample.plus("who", i -> Math.floorDiv(i, 3)).fit(options).notes())
        .anyMatch(note -> note.contains("Each stayed in one fold"));
    assertThat(sample.plus("who", i -> i % 5).fit(options).notes())
        .anyMatch(note -> note.contains("Subjects recur over time"));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 200})
  void aLinearOffsetIsSubtractedFromTheTarget(int features) {
    Sample sample = Sample.random(2, 50, features, 0, 1);
    Options.Builder options = Options.builder().alpha(1).lambda(0.1);
    Model expected = sample.fit(options);
    Sample shifted = sample.copy().plus("prior", i -> i * i);
    Arrays.setAll(shifted.y, i -> sample.y[i] + i * i);
    Model model = shifted.fit(options.offset("prior"));
    assertThat(model.predict(shifted.x[7]))
        .isCloseTo(expected.predict(sample.x[7]) + 49, within(1e-7));
    assertThat(Model.fromBytes(model.toBytes())).isEqualTo(model);
    shifted.x[7][features] = Double.NaN;
    assertThatThrownBy(() -> model.predict(shifted.x[7]))
        .hasMessageContainingAll("no value", "offset 'prior'");
  }

  @Test
  void equalCountsAreUnequalRates() {
    Sample sample =
        Sample.of(new double[][] {{0, 1}, {0, 1}, {1, 4}, {1, 4}}, new double[] {8, 8, 8, 8});
    Model model = sample.fit(flags("-family poisson -exposure x02 -alpha 0 -lambda 0"));
    assertThat(model.predict(new double[] {1, 10})).isCloseTo(20, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.3})
  void anIgnoredColumnMightAsWellBeAbsent(double density) {
    Sample sample = Sample.random(3, 60, 12, 2, density);
    List<Attribute> attributes = new ArrayList<>(sample.attributes());
    attributes.add(
        0,
        Attribute.nominal("name, first", IntStream.range(0, 60).mapToObj(i -> "n" + i).toList()));
    IntFunction<double[]> row =
        i ->
            DoubleStream.concat(
                    DoubleStream.of(i % 7 == 0 ? Double.NaN : i), Arrays.stream(sample.x[i]))
                .toArray();
    Dataset data =
        Dataset.of(
            attributes,
            Attribute.nominal("y", sample.labels),
            i -> Row.dense(row.apply(i)),
            sample.y,
            sample.weights);
    Options.Builder options = Options.builder().folds(3).numLambdas(10);
    Model expected = sample.fit(options);
    double[] stability = IILasso.stability(sample.dataset(), options.build(), 4, Progress.NONE);
    Model model = IILasso.fit(data, options.ignore(List.of("name, first")).build());
    assertThat(model).hasToString(expected.toString());
    assertThat(model.probabilities(row.apply(7))).isEqualTo(expected.probabilities(sample.x[7]));
    assertThat(Arrays.copyOfRange(model.support(), 1, 13)).isEqualTo(expected.support());
    assertThat(
            Arrays.copyOfRange(IILasso.stability(data, options.build(), 4, Progress.NONE), 1, 13))
        .isEqualTo(stability);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "-subject nobody | 1 | no input attribute has that name",
        "-subject y | 1 | that is the target",
        "-subject role -time role | 1 | given for subject too",
        "-subject role | NaN | Row 5 has no value for the subject 'role'",
        "-time role | NaN | Row 5 has no value for the time 'role'",
        "-offset role | NaN | Row 5 has no value for the offset 'role'",
        "-family poisson -exposure role | 0 | Row 5 has the value 0.0 for the exposure 'role'",
        "-exposure role | 1 | only with family poisson",
        "-family cox | 1 | needs the option event",
        "-family cox -event role | 3 | '1' (19 rows), '3' (1 row)",
        "-family cox -event role -cv-loss mae | 1 | partial likelihood",
        "-subject role | 1 | the same subject",
        "-time role | 1 | the same time",
        "-ignore role -penalty-factors role=0 | 1 | has a role"
      })
  void badInputNamesItsCause(String flags, double fifth, String message) {
    Sample sample = Sample.random(1, 20, 4, 1, 1).plus("role", i -> i == 4 ? fifth : 1);
    assertThatThrownBy(() -> sample.fit(flags(flags)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 24})
  void aNominalSubjectIsTheSameAsItsNumbers(int subjects) {
    Sample sample =
        Sample.random(4, 72, 8, 0, 1).plus("who", i -> i < 50 && subjects == 3 ? 0 : i % subjects);
    List<Attribute> attributes = new ArrayList<>(sample.attributes());
    attributes.set(
        8, Attribute.nominal("who", IntStream.range(0, subjects).mapToObj(s -> "s" + s).toList()));
    Dataset data =
        Dataset.of(
            attributes,
            Attribute.numeric("y"),
            i -> Row.dense(sample.x[i]),
            sample.y,
            sample.weights);
    Options.Builder options = Options.builder().alpha(0).lambda(0.3, 0.1).subject("who");
    assertThat(IILasso.fit(data, options.build()).curves()).isEqualTo(sample.fit(options).curves());
    assertThatThrownBy(() -> IILasso.fit(data, options.subject("").time("who").build()))
        .hasMessageContaining("must hold numbers or dates");
    assertThatThrownBy(() -> IILasso.fit(data, flags("-family cox -event who").build()))
        .hasMessageContainingAll("event 'who'", "'s1' (");
  }

  @Test
  void mostRowsAtTheFirstTimeStillLeaveOneSplit() {
    Sample sample = Sample.random(4, 60, 4, 0, 1).plus("day", i -> Math.max(0, i - 54));
    assertThat(sample.fit(flags("-time day -folds 2 -alpha 0 -lambda 0.3,0.1")).notes())
        .anyMatch(note -> note.contains("in 2 blocks"));
  }

  @Test
  void oneOffsetCannotServeSeveralClasses() {
    assertThatThrownBy(() -> Sample.reference("multinomial").fit(flags("-offset x01")))
        .hasMessageContaining("more than two classes");
  }

  @Test
  void groupsMayTakeInAColumnWithARoleAndTheReportShowsOffsets() {
    Sample sample = Sample.reference("exposure");
    Model model =
        sample.fit(
            flags("-family poisson -exposure years -similarity groups -alpha 1 -lambda 0.3")
                .groups(ReferenceTest.groupsOfFour(sample)));
    assertThat(model.toString()).contains("of 24 attributes", "log(years) (offset)");
    assertThat(Model.fromBytes(model.toBytes()).options().orElseThrow().groups())
        .isEqualTo(ReferenceTest.groupsOfFour(sample));
  }
}
