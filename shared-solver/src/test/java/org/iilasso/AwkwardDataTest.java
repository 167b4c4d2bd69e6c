package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary inputs that break Lasso tools. */
class AwkwardDataTest {
  private final Sample linear = Sample.reference("linear");

  private static Options.Builder quick() {
    return Options.builder().numLambdas(20).folds(5);
  }

  private static Options.Builder point() {
    return Options.builder().alpha(1).lambda(0.05);
  }

  private static void assertSame(Model actual, Model expected) {
    PropertiesTest.assertSameCoefficients(actual, expected, 1, 1e-8);
  }

  private static void assertNote(Model model, String... parts) {
    assertThat(String.join("\n", model.notes())).contains(parts);
  }

  private Dataset withNominal(Attribute nominal, IntToDoubleFunction value, boolean sparse) {
    Sample wider = linear.plus("nominal", value);
    return Dataset.of(
        Stream.concat(linear.attributes().stream(), Stream.of(nominal)).toList(),
        Attribute.numeric("y"),
        i -> sparse ? Sample.sparse(wider.x[i]) : Row.dense(wider.x[i]),
        linear.y,
        linear.weights);
  }

  @Test
  void constantColumnsAreDroppedEvenIfOnlyConstantUpToRounding() {
    Sample weighted = Sample.reference("weighted");
    Sample wider =
        weighted
            .plus("flat", i -> 7e11)
            .plus("rounded", i -> weighted.y[i] > 3 ? 0.1 + 0.2 : 0.3)
            .plus("zero", i -> 0);
    Model model = wider.fit(quick());
    assertSame(model, weighted.fit(quick()));
    assertNote(model, "3 constant attributes", "'rounded'");
  }

  @Test
  void aColumnThatIsConstantInOneFoldIsHarmless() {
    Model model = linear.plus("spike", i -> i == 7 ? 1e30 : 5).fit(quick());
    assertThat(model.cvLoss()).isLessThan(3);
    assertThat(model.converged()).isTrue();
  }

  @Test
  void timestampsPredictAsSmallNumbersDo() {
    Sample small = linear.plus("time", i -> Math.round(20 * linear.y[i]) + i % 9);
    Sample large = linear.plus("time", i -> 1.7e12 + small.x[i][24]);
    Model expected = small.fit(quick());
    Model model = large.fit(quick());
    assertThat(model.importance()[24]).isPositive();
    for (int i = 0; i < 60; i++) {
      assertThat(model.predict(large.x[i])).isCloseTo(expected.predict(small.x[i]), within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, ratio", "1, ratio", "1, absolute", "1, squared", "1, threshold"})
  void ofCopiesTheFirstByNameIsSelected(double alpha, String similarity) {
    Sample copies =
        linear
            .plus("z copy", i -> linear.x[i][1])
            .plus("a negated", i -> 4 - 2.54 * linear.x[i][1])
            .plus("z rescaled", i -> 1e-3 * linear.x[i][6]);
    Options.Builder options = quick().alpha(alpha).set(Option.SIMILARITY, similarity);
    Equation equation = copies.fit(options).equations().get(0);
    assertThat(equation.terms())
        .extracting(Term::name)
        .contains("a negated", "x07")
        .doesNotContain("x02", "z copy", "z rescaled");
    assertThat(equation.coefficient("a negated"))
        .isCloseTo(linear.fit(options).equations().get(0).coefficient("x02") / -2.54, within(1e-9));
  }

  @Test
  void theElasticNetSharesAmongCopies() {
    Equation equation =
        linear
            .plus("copy", i -> linear.x[i][1])
            .fit(point().similarity(Similarity.IDENTITY))
            .equations()
            .get(0);
    assertThat(equation.coefficient("copy"))
        .isPositive()
        .isCloseTo(equation.coefficient("x02"), within(1e-10));
  }

  @Test
  void oneNegativelyCorrelatedPredictorIsSoftThresholded() {
    Sample one = Sample.of(new double[][] {{1}, {-1}, {1}, {-1}}, new double[] {-2, 2, -4, 4});
    assertThat(one.fit(point()).equations().get(0).coefficient("x01"))
        .isCloseTo(-2.95, within(1e-12));
    assertThat(one.fit(quick()).curves().get(0).points().get(0).lambda())
        .isCloseTo(3, within(1e-12));
  }

  @Test
  void withoutPredictorsTheModelIsTheMean() {
    Model model = IILasso.fit(Dataset.regression(new double[3][0], new double[] {1, 2, 6}));
    assertThat(model.predict(new double[0])).isCloseTo(3, within(1e-12));
    assertNote(model, "intercept alone");
  }

  @Test
  void aConstantTargetOrASingleClassGivesTheIntercept() {
    Arrays.fill(linear.y, 0.1);
    assertThat(linear.fit(quick()).predict(linear.x[0])).isEqualTo(0.1);
    assertNote(linear.fit(quick()), "target is constant");
    Arrays.fill(linear.y, 0);
    assertThat(linear.fit(quick().family(Family.POISSON)).predict(linear.x[0]))
        .isCloseTo(0, within(1e-300));
    Arrays.fill(linear.y, 1);
    Model model = Sample.of(linear.x, linear.y, "a", "b").fit(quick());
    assertThat(model.probabilities(Row.dense(linear.x[0]))).containsExactly(0, 1);
    assertNote(model, "one class");
  }

  @ParameterizedTest
  @EnumSource(names = {"GAUSSIAN", "POISSON"})
  void aTargetThatIsConstantInOneFoldIsHarmless(Family family) {
    Arrays.setAll(linear.y, i -> i == 3 ? 5 : 0);
    assertThat(linear.fit(quick().family(family)).cvLoss()).isFinite();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void fewRowsGetFewerFolds(int rows) {
    assertNote(
        linear.rows(IntStream.range(0, rows).toArray()).fit(Options.builder()),
        "used " + rows + " folds instead of 10");
  }

  @ParameterizedTest
  @EnumSource(CvLoss.class)
  void rareAndAbsentClassesGetProbabilities(CvLoss loss) {
    Sample logistic = Sample.reference("logistic");
    logistic.y[0] = 3;
    Model model =
        Sample.of(logistic.x, logistic.y, "no", "yes", "absent", "rare").fit(quick().cvLoss(loss));
    double[] probabilities = model.probabilities(Row.dense(logistic.x[0]));
    assertThat(probabilities[2]).isZero();
    assertThat(probabilities[3]).isPositive();
    assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-12));
    assertThat(model.size()).isPositive();
    assertNote(model, "'absent'", "A single row has the class 'rare'");
  }

  @Test
  void aMinorityOfOneRowGetsFewerFolds() {
    assertNote(
        Sample.of(
                linear.x,
                IntStream.range(0, 60).mapToDouble(i -> i == 0 ? 1 : 0).toArray(),
                "a",
                "b")
            .fit(quick()),
        "3 folds instead of 5");
  }

  @Test
  void separableClassesStopThePathAndStayFinite() {
    Sample sample =
        Sample.of(
            linear.x,
            Arrays.stream(linear.x).mapToDouble(row -> row[1] > 2 ? 1 : 0).toArray(),
            "a",
            "b");
    Model path = sample.fit(Options.builder().folds(0).lambdaMinRatio(1e-8));
    assertThat(path.curves().get(0).points().size()).isLessThan(100);
    assertNote(path, "separable");
    Model unpenalised = sample.fit(Options.builder().alpha(0).lambda(0));
    assertThat(Arrays.stream(sample.x).mapToDouble(unpenalised::predict).toArray())
        .isEqualTo(sample.y);
    assertNote(unpenalised, "separable", "finite");
  }

  @Test
  void weightZeroDeletesARowAndScalingChangesNothing() {
    Sample without = linear.rows(IntStream.range(1, 60).toArray());
    Arrays.setAll(linear.weights, i -> i == 0 ? 0 : 1e-200);
    linear.x[0][0] = Double.POSITIVE_INFINITY;
    assertThat(linear.fit(quick())).isEqualTo(without.fit(quick()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "logistic", "multinomial"})
  void weightThreeEqualsThreeCopies(String data) {
    Sample sample = Sample.reference(data);
    Sample copies =
        sample.rows(
            IntStream.concat(
                    IntStream.range(0, sample.y.length), IntStream.range(0, 20).map(i -> i / 2))
                .toArray());
    Arrays.fill(sample.weights, 0, 10, 3);
    assertSame(sample.fit(point()), copies.fit(point()));
  }

  @Test
  void missingValuesAreImputedAndCounted() {
    Sample filled = linear.rows(IntStream.range(0, 59).toArray());
    double mean = IntStream.range(2, 59).mapToDouble(i -> linear.x[i][1]).average().orElseThrow();
    for (int i = 0; i < 2; i++) {
      filled.x[i][1] = mean;
      linear.x[i][1] = Double.NaN;
    }
    linear.y[59] = Double.NaN;
    Sample gaps = linear.plus("empty", i -> Double.NaN);
    Model model = gaps.fit(point());
    Model expected = filled.fit(point());
    assertSame(model, expected);
    assertThat(model.predict(gaps.x[0])).isCloseTo(expected.predict(filled.x[0]), within(1e-9));
    assertNote(model, "Imputed 2 missing values", "Skipped 1 row", "every value missing: 'empty'");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aMissingLabelIsTheModeAndAnOmittedOneIsTheFirst(int labels) {
    Attribute site = Attribute.nominal("site", List.of("a", "b", "c").subList(0, labels));
    IntToDoubleFunction label = i -> linear.y[i] > 5 ? 0 : i % 5 == 0 ? labels - 1 : 1;
    Model expected =
        IILasso.fit(
            withNominal(site, i -> i < 4 ? 1 : label.applyAsDouble(i), false),
            point().alpha(0.1).build());
    Model model =
        IILasso.fit(
            withNominal(site, i -> i < 4 ? Double.NaN : label.applyAsDouble(i), true),
            point().alpha(0.1).build());
    assertSame(model, expected);
    assertThat(model.equations().get(0).terms())
        .extracting(Term::name)
        .contains(labels == 2 ? "site=b" : "site=a");
    assertThat(model.predict(linear.plus("site", i -> Double.NaN).x[0]))
        .isEqualTo(model.predict(linear.plus("site", i -> 1).x[0]));
  }

  @Test
  void anIdentifierIsNamedAndTakesNoRoom() {
    int rows = 30_000;
    Random random = new Random(1);
    double[] x = DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
    List<Attribute> attributes =
        List.of(
            Attribute.nominal("patient", IntStream.range(0, rows).mapToObj(i -> "id" + i).toList()),
            Attribute.numeric("x"));
    Dataset data =
        Dataset.of(
            attributes,
            Attribute.numeric("y"),
            i -> Row.dense(i % 3 == 0 ? Double.NaN : i, x[i]),
            Arrays.stream(x).map(v -> v + random.nextGaussian()).toArray(),
            DoubleStream.generate(() -> 1).limit(rows).toArray());
    Model model = IILasso.fit(data, Options.builder().alpha(1).lambda(0.015).build());
    assertThat(model.equations().get(0).coefficient("x")).isCloseTo(1, within(0.05));
    assertNote(model, "'patient'", "identifier");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1.5 2 NA | NA", "1,5 2 3,25 4 7 | 1,5", "5mg 10mg 15mg 20mg 25mg | 5mg"})
  void numbersReadAsLabelsGetAWarning(String labels, String culprit) {
    Model model =
        IILasso.fit(
            withNominal(
                Attribute.nominal("dose", List.of(labels.split(" ", -1))), i -> i % 3, false),
            point().build());
    assertNote(model, "Warning: 'dose'", "'" + culprit + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 3", "10-19 20-29 30-39 40-49 50-59", "2 3 4 5more", "low high NA"})
  void trueLabelsGetNoWarning(String labels) {
    assertThat(
            IILasso.fit(
                    withNominal(
                        Attribute.nominal("dose", List.of(labels.split(" ", -1))),
                        i -> i % 3,
                        false),
                    point().build())
                .notes())
        .isEmpty();
  }

  @Test
  void zerosAndOnesAreRegressionWithAHint() {
    Sample logistic = Sample.reference("logistic");
    Model model = Sample.of(logistic.x, logistic.y).fit(point());
    assertThat(model.link()).isEqualTo(Link.IDENTITY);
    assertNote(model, "For logistic regression");
  }

  @Test
  void impossibleValuesNameTheirRowAndAttribute() {
    assertThatThrownBy(
            () -> linear.plus("bad", i -> i == 4 ? Double.NEGATIVE_INFINITY : i).dataset())
        .hasMessageContainingAll("Row 5", "'bad'", "finite");
    assertThatThrownBy(
            () ->
                linear
                    .fit(point())
                    .predict(
                        DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(24).toArray()))
        .hasMessageContaining("must be finite");
    assertThatThrownBy(() -> linear.fit(point()).predict(new double[3]))
        .hasMessageContaining("3 values, but there are 24");
    Arrays.setAll(linear.y, i -> i == 8 ? -1 : i);
    assertThatThrownBy(() -> linear.fit(point().family(Family.POISSON)))
        .hasMessageContainingAll("Row 9", "'y'", "negative");
    linear.weights[2] = -1;
    assertThatThrownBy(linear::dataset).hasMessageContainingAll("Row 3", "weight -1");
  }

  @Test
  void lambdaZeroIsLeastSquaresOrSaysWhyNot() {
    Oracle oracle = new Oracle(linear);
    Model model = linear.fit(Options.builder().lambda(0));
    assertThat(oracle.standardised(model.equations().get(0)))
        .containsExactly(oracle.leastSquares(IntStream.range(0, 24).toArray()), within(1e-9));
    assertThat(model.notes()).isEmpty();
    Sample wide = linear.rows(IntStream.range(0, 12).toArray());
    Model interpolating = wide.fit(Options.builder().alpha(1).lambda(0));
    assertThat(Arrays.stream(wide.x).mapToDouble(interpolating::predict).toArray())
        .containsExactly(wide.y, within(1e-8));
    assertNote(interpolating, "unique");
  }

  @Test
  void dataBeyondTheHeapIsRefusedWithItsSize() {
    double[] row = DoubleStream.generate(() -> 1).limit(20_000).toArray();
    double[][] x = new double[(int) (Runtime.getRuntime().maxMemory() / 8 / row.length)][];
    Arrays.fill(x, row);
    assertThatThrownBy(() -> Dataset.regression(x, new double[x.length]))
        .hasMessageMatching(
            "Not enough memory: .* by 20,000 features need about [\\d,]+ MB.*-Xmx\\d+m.*");
  }

  @Test
  void misshapenInputIsRefusedWithItsCause() {
    double[] ones = {1, 1};
    Attribute y = Attribute.numeric("y");
    List<Attribute> one = List.of(Attribute.numeric("a"));
    assertThatThrownBy(() -> Dataset.regression(new double[3][1], ones))
        .hasMessageContaining("3 rows but 2 target values");
    assertThatThrownBy(() -> Dataset.of(List.of(y, y), y, i -> Row.dense(ones), ones, ones))
        .hasMessageContaining("Two attributes are named 'y'");
    assertThatThrownBy(() -> Dataset.of(one, y, i -> Row.dense(ones), ones, ones))
        .hasMessageContaining("Row 1 has 2 values");
    assertThatThrownBy(() -> Dataset.of(one, y, i -> Row.dense(1), ones, new double[1]))
        .hasMessageContaining("but 1 weights");
    assertThatThrownBy(() -> Dataset.of(one, y, i -> Row.dense(1), ones, new double[2]))
        .hasMessageContaining("nothing to learn from");
    assertThatThrownBy(() -> Row.sparse(new int[] {1, 1}, ones))
        .hasMessageContaining("must ascend");
    assertThatThrownBy(() -> Row.sparse(new int[1], ones))
        .hasMessageContaining("1 indices but 2 values");
    assertThatThrownBy(() -> Sample.reference("logistic").fit(Options.builder().positive("maybe")))
        .hasMessageContaining("give one of no, yes");
    assertThatThrownBy(
            () ->
                Sample.reference("multinomial")
                    .fit(Options.builder().positive(Sample.reference("multinomial").labels.get(0))))
        .hasMessageContaining("each with its own equation");
  }
}
