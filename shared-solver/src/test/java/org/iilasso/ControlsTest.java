package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Penalty factors, the sign constraint, the size budget, the relaxed fit, Poisson and the baseline
 * penalties.
 */
class ControlsTest {
  private final Sample linear = Sample.reference("linear");

  private static Options.Builder quick() {
    return Options.builder().numLambdas(25).folds(5);
  }

  private static List<String> names(Model model) {
    return model.equations().get(0).terms().stream().map(Term::name).toList();
  }

  @Test
  void thePathStartsFromTheUnpenalisedFeaturesAlone() {
    Options.Builder options = Options.builder().alpha(1).penaltyFactors(Map.of("x24", 0.0));
    double first = linear.fit(options.numLambdas(1)).lambda();
    Model model = linear.fit(options.lambda(first));
    assertThat(names(model)).containsExactly("x24");
    assertThat(model.equations().get(0).terms().get(0).standardised())
        .isCloseTo(new Oracle(linear).leastSquares(new int[] {23})[0], within(1e-10));
    assertThat(names(linear.fit(options.lambda(0.999 * first)))).hasSize(2);
  }

  @Test
  void aNominalAttributesFactorCoversItsIndicators() {
    double[][] x =
        IntStream.range(0, 60)
            .mapToObj(i -> new double[] {i % 3, linear.x[i][1]})
            .toArray(double[][]::new);
    Dataset data =
        Dataset.of(
            List.of(Attribute.nominal("site", List.of("a", "b", "c")), Attribute.numeric("dose")),
            Attribute.numeric("y"),
            i -> Row.dense(x[i]),
            linear.y,
            linear.weights);
    Model model =
        IILasso.fit(
            data,
            Options.builder().alpha(0).lambda(100).penaltyFactors(Map.of("site", 0.0)).build());
    for (int site = 0; site < 3; site++) {
      int first = site;
      assertThat(model.predict(new double[] {site, 5}))
          .isCloseTo(
              IntStream.range(0, 20)
                  .mapToDouble(i -> linear.y[3 * i + first])
                  .average()
                  .orElseThrow(),
              within(1e-9));
    }
  }

  @Test
  void anUnpenalisedFeatureDoesNotDriftAcrossClasses() {
    Model model =
        Sample.reference("multinomial")
            .fit(Options.builder().alpha(1).lambda(0.003).penaltyFactors(Map.of("x03", 0.0)));
    assertThat(
            model.equations().stream().mapToDouble(equation -> equation.coefficient("x03")).sum())
        .isCloseTo(0, within(1e-9));
    assertThat(model.equations()).allMatch(equation -> equation.coefficient("x03") != 0);
  }

  @Test
  void theNonNegativePathStartsAtTheLargestPositiveGradient() {
    Oracle oracle = new Oracle(linear);
    Arrays.setAll(linear.y, i -> -3 * oracle.z[1][i] + oracle.z[11][i]);
    double expected =
        IntStream.range(0, 24)
            .mapToDouble(j -> oracle.product(oracle.z[j], linear.y))
            .max()
            .orElseThrow();
    assertThat(linear.fit(Options.builder().nonNegative(true).alpha(0).numLambdas(1)).lambda())
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void aSizeBudgetGivesTheBestModelWithinItAndShortensThePath() {
    Model free = linear.fit(quick().alpha(0, 1).select(Selection.MIN));
    Model limited = linear.fit(quick().alpha(0, 1).select(Selection.MIN).maxFeatures(2));
    assertThat(free.size()).isGreaterThan(2);
    assertThat(limited.size()).isEqualTo(2);
    assertThat(limited.cvLoss())
        .isEqualTo(
            free.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .filter(point -> point.size() <= 2)
                .mapToDouble(Curve.Point::loss)
                .min()
                .orElseThrow());
    assertThat(limited.curves().get(0).points().size())
        .isLessThan(free.curves().get(0).points().size());
  }

  @Test
  void theRelaxedFitIsLeastSquaresOnTheSelectedColumns() {
    Options.Builder options = Options.builder().alpha(1).lambda(0.2);
    List<String> selected = names(linear.fit(options));
    List<Term> terms = linear.fit(options.relax(true)).equations().get(0).terms();
    assertThat(terms).extracting(Term::name).containsExactlyInAnyOrderElementsOf(selected);
    assertThat(terms.stream().mapToDouble(Term::standardised).toArray())
        .containsExactly(
            new Oracle(linear).leastSquares(terms.stream().mapToInt(Term::attribute).toArray()),
            within(1e-10));
  }

  @Test
  void foldsAreRelaxedToo() {
    Arrays.setAll(linear.y, i -> 3 * linear.x[i][1]);
    Options.Builder options = Options.builder().alpha(0).lambda(100, 5);
    assertThat(linear.fit(options).cvLoss()).isGreaterThan(1);
    assertThat(linear.fit(options.relax(true)).cvLoss()).isLessThan(1e-12);
  }

  @Test
  void theRelaxedLogisticFitIsTheMaximumLikelihood() {
    Sample sample = Sample.reference("logistic");
    Model model = sample.fit(Options.builder().alpha(1).lambda(0.03).relax(true));
    Oracle oracle = new Oracle(sample);
    assertThat(model.equations().get(0).terms())
        .isNotEmpty()
        .allMatch(
            term ->
                Math.abs(oracle.product(oracle.z[term.attribute()], oracle.residual(model, 0)))
                    < 1e-10);
  }

  @Test
  void theRelaxedFitStaysModerateWhenClassesAreSeparable() {
    Sample sample = Sample.random(1, 50, 8, 2, 1);
    Arrays.setAll(sample.y, i -> sample.x[i][0] > 1 ? 1 : 0);
    Model model = sample.fit(quick().relax(true));
    assertThat(model.importance()[0]).isBetween(2.0, 20.0);
    assertThat(model.notes()).anyMatch(note -> note.contains("ridge"));
  }

  @Test
  void poissonPredictionsAreCountsWithTheRightTotal() {
    Sample counts = Sample.reference("counts");
    Model model = counts.fit(quick().family(Family.POISSON));
    assertThat(Arrays.stream(counts.x).mapToDouble(model::predict).sum())
        .isCloseTo(Arrays.stream(counts.y).sum(), within(1e-7));
    assertThat(model.toString()).contains("Poisson", "Rate ratio");
  }

  @ParameterizedTest
  @CsvSource({
    "linear, mcp",
    "linear, scad",
    "linear, ulasso",
    "logistic, mcp",
    "logistic, scad",
    "logistic, ulasso"
  })
  void baselinesAreStationaryForTheirOwnPenalty(String data, String penalty) {
    Sample sample = Sample.reference(data);
    double lambda = 0.02;
    double gamma = 8;
    Model model =
        sample.fit(Options.builder().set(Option.PENALTY, penalty).gamma(gamma).lambda(lambda));
    Oracle oracle = new Oracle(sample);
    double[] b = oracle.standardised(model.equations().get(0));
    for (int j = 0; j < b.length; j++) {
      double gradient = oracle.product(oracle.z[j], oracle.residual(model, 0));
      for (int k = 0; k < b.length && penalty.equals("ulasso"); k++) {
        gradient -= lambda * gamma * Math.pow(oracle.correlation(j, k), 2) * b[k];
      }
      double slack = Math.max(0, gamma * lambda - Math.abs(b[j]));
      double slope =
          penalty.equals("mcp")
              ? slack / gamma
              : penalty.equals("scad") ? Math.min(lambda, slack / (gamma - 1)) : lambda;
      assertThat(
              b[j] == 0
                  ? Math.abs(gradient) - slope
                  : Math.abs(gradient - Math.signum(b[j]) * slope))
          .isLessThan(1e-9);
    }
    assertThat(model.gamma()).isEqualTo(gamma);
  }

  @Test
  void thePositiveLabelTurnsTheEquationAndTheSignConstraint() {
    Sample sample = Sample.reference("logistic");
    Model usual = sample.fit(quick());
    Model turned = sample.fit(quick().positive("no"));
    assertThat(turned.equations().get(0).name()).isEqualTo("no");
    assertThat(turned.toString()).contains("y = no (against yes)");
    PropertiesTest.assertSameCoefficients(turned, usual, -1, 1e-8);
    assertThat(turned.probabilities(Row.dense(sample.x[0])))
        .containsExactly(usual.probabilities(Row.dense(sample.x[0])), within(1e-9));
    assertThat(names(sample.fit(quick().positive("no").nonNegative(true)))).contains("x07");
    assertThat(names(sample.fit(quick().nonNegative(true)))).doesNotContain("x07");
  }
}
