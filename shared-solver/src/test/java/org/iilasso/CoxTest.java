package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoxTest {
  private final Sample tied = Sample.reference("tied");

  private static Options.Builder cox() {
    return Options.builder().family(Family.COX).event("event");
  }

  /** Returns times whose log hazard is a random sample's target, rounded so that some tie. */
  static Sample survival(long seed, int rows, int features, double density) {
    Sample sample = Sample.random(seed, rows, features, 0, density);
    Random random = new Random(seed);
    Arrays.setAll(
        sample.y,
        i -> Math.rint(20 * Math.sqrt(random.nextExponential() * Math.exp(-sample.y[i] / 2))));
    Arrays.setAll(sample.weights, i -> 1 + (seed & 1) * (i % 3));
    return sample.plus("event", i -> random.nextInt(4) > 0 ? 1 : 0);
  }

  /** The log partial likelihood, summed plainly over pairs of rows. */
  private static double logLikelihood(Sample sample, double[] scores, IntPredicate used) {
    int event = sample.names.indexOf("event");
    return IntStream.range(0, scores.length)
        .filter(i -> used.test(i) && sample.x[i][event] == 1)
        .mapToDouble(
            i ->
                sample.weights[i]
                    * (scores[i]
                        - Math.log(
                            IntStream.range(0, scores.length)
                                .filter(k -> used.test(k) && sample.y[k] >= sample.y[i])
                                .mapToDouble(k -> sample.weights[k] * Math.exp(scores[k]))
                                .sum())))
        .sum();
  }

  private static double[] scores(Model model, Sample sample) {
    return Arrays.stream(sample.x).mapToDouble(row -> model.riskScore(Row.dense(row))).toArray();
  }

  /**
   * The values are those of coxph, concordance and survfit in R's survival 3.5.3, with Breslow's
   * ties.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 0.07096004993, -5.489948393, 0.04786412272, 0.03711480151, 0.798031398, 0.5579202425,"
        + " 0.2831787915, 2.226316591",
    "1, 0.07497376663, -5.116985947, 0.0376596547, 0.03763864266, 0.7897566585, 0.5749320858,"
        + " 0.2953113932, 2.269960124"
  })
  void lambdaZeroIsCoxph(
      int weighted,
      double a,
      double b,
      double c,
      double d,
      double concordance,
      double atOne,
      double atTwo,
      double mean) {
    Sample sample = tied.columns(List.of(1, 6, 12, 19, 24));
    Arrays.setAll(sample.weights, i -> 1 + weighted * (i % 3));
    Model model = sample.fit(cox().alpha(0).lambda(0));
    Survival survival = model.survival().orElseThrow();
    assertThat(
            sample.names.subList(0, 4).stream()
                .mapToDouble(model.equations().get(0)::coefficient)
                .toArray())
        .containsExactly(new double[] {a, b, c, d}, within(1e-7));
    assertThat(survival.trainingConcordance()).isCloseTo(concordance, within(1e-8));
    assertThat(survival.concordance()).isNaN();
    sample.x[0][4] = Double.NaN;
    Row first = Row.dense(sample.x[0]);
    assertThat(survival.probability(model.riskScore(first), 0.5)).isEqualTo(1);
    assertThat(survival.probability(model.riskScore(first), 1.5)).isCloseTo(atOne, within(1e-7));
    assertThat(model.survivalCurve(first)[survival.times().indexOf(2.0)])
        .isCloseTo(atTwo, within(1e-7));
    assertThat(model.predict(first)).isCloseTo(mean, within(1e-7));
  }

  @Property(tries = 20, seed = "1")
  void everyModelIsStationaryByThePlainPartialLikelihood(@ForAll long seed) {
    Random random = new Random(seed);
    double[] shape =
        new double[][] {{40, 12, 1}, {30, 80, 1}, {60, 40, 0.3}, {60, 200, 0.015}}
            [random.nextInt(4)];
    Sample sample = survival(seed, (int) shape[0], (int) shape[1], shape[2]);
    Similarity similarity =
        List.of(Similarity.RATIO, Similarity.SQUARED, Similarity.IDENTITY).get(random.nextInt(3));
    Model model = sample.fit(cox().similarity(similarity).alpha(0.5).lambda(0.04));
    Oracle oracle = new Oracle(sample);
    double[] b = oracle.standardised(model.equations().get(0));
    double[] scores = scores(model, sample);
    assertThat(model.size()).isPositive();
    for (int j = 0; j < shape[1]; j++) {
      double[] z = oracle.z[j];
      DoubleUnaryOperator along =
          step ->
              logLikelihood(
                  sample,
                  IntStream.range(0, z.length).mapToDouble(i -> scores[i] + step * z[i]).toArray(),
                  i -> true);
      double gradient =
          (along.applyAsDouble(1e-5) - along.applyAsDouble(-1e-5))
              / 2e-5
              / Arrays.stream(sample.weights).sum();
      double threshold = 0.04 * (1 + 0.5 * oracle.coupling(b, j, Oracle.entry(similarity)));
      assertThat(
              b[j] == 0
                  ? Math.abs(gradient) - threshold
                  : Math.abs(gradient - Math.signum(b[j]) * threshold))
          .isLessThan(1e-8);
    }
  }

  @Property(tries = 12, seed = "2")
  void columnOrderUnitsThreadsAndStorageDoNotMatter(@ForAll long seed) {
    Random random = new Random(seed);
    Sample sample =
        survival(seed, 60, random.nextBoolean() ? 12 : 100, random.nextBoolean() ? 1 : 0.3);
    Options.Builder options =
        cox()
            .folds(3)
            .numLambdas(12)
            .penalty(List.of(Penalty.values()).get(random.nextInt(5)))
            .relax(random.nextInt(4) == 0)
            .nonNegative(random.nextInt(4) == 0)
            .pool(1 + random.nextInt(3));
    Model model = sample.fit(options.threads(1));
    assertThat(IILasso.fit(sample.sparseDataset(), options.threads(3).build())).isEqualTo(model);
    assertThat(Model.fromBytes(model.toBytes())).isEqualTo(model);
    Sample other = sample.copy();
    Arrays.stream(other.x).forEach(row -> row[0] = 1e6 * row[0] + 2e7);
    Arrays.setAll(other.y, i -> 365 * other.y[i]);
    List<Integer> order = new ArrayList<>(IntStream.range(0, sample.names.size()).boxed().toList());
    Collections.shuffle(order, random);
    Sample shuffled = other.columns(order);
    Model again = shuffled.fit(options);
    PropertiesTest.assertSameCoefficients(again, model, 1, 1e-5);
    assertThat(again.predict(shuffled.x[0]) / 365)
        .isCloseTo(model.predict(sample.x[0]), within(1e-3));
  }

  @Test
  void theLossIsVerweijAndVanHouwelingens() {
    Sample sample = survival(3, 60, 8, 1).plus("fold", i -> i % 4);
    Options.Builder options = cox().subject("fold").alpha(0);
    Model model = sample.fit(options.lambda(100, 0.05));
    double gain = 0;
    for (int fold = 0; fold < 4; fold++) {
      int held = fold;
      IntPredicate training = i -> i % 4 != held;
      double[] scores =
          scores(
              sample
                  .rows(IntStream.range(0, 60).filter(training).toArray())
                  .fit(options.lambda(0.05)),
              sample);
      gain +=
          logLikelihood(sample, scores, i -> true)
              - logLikelihood(sample, scores, training)
              - logLikelihood(sample, new double[60], i -> true)
              + logLikelihood(sample, new double[60], training);
    }
    List<Curve.Point> points = model.curves().get(0).points();
    assertThat(points.get(0).loss() - points.get(1).loss())
        .isCloseTo(2 * gain / Arrays.stream(sample.weights).sum(), within(1e-6));
  }

  @Test
  void heldOutScoresGiveTheConcordanceAndOrderedRiskGroups() {
    Model model = tied.fit(cox());
    Survival survival = model.survival().orElseThrow();
    assertThat(survival.concordance()).isBetween(0.7, survival.trainingConcordance());
    assertThat(survival.riskGroups())
        .extracting(Survival.RiskGroup::rows)
        .containsExactly(54, 53, 53);
    assertThat(survival.riskGroups().stream().map(group -> -group.survival().get(0)).toList())
        .isSorted();
    assertThat(model.signals().get(0).isSupported()).isTrue();
    assertThat(model.toString())
        .contains("Cox regression", "of 24 attributes", "Hazard ratio", "concordance")
        .doesNotContain("intercept");
  }

  @Test
  void anEmptyModelHasOneGroupWithKaplanAndMeiersCurve() {
    Sample sample =
        Sample.of(new double[][] {{0}, {1}, {0}, {1}, {0}}, new double[] {1, 2, 2, 3, 4})
            .plus("event", i -> i == 2 || i == 4 ? 0 : 1);
    Survival survival = sample.fit(cox().alpha(0).lambda(100, 99)).survival().orElseThrow();
    assertThat(survival.concordance()).isEqualTo(0.5);
    assertThat(survival.riskGroups())
        .singleElement()
        .satisfies(
            group -> {
              assertThat(group.times()).containsExactly(1.0, 2.0, 3.0, 4.0);
              assertThat(group.survival().stream().mapToDouble(s -> s).toArray())
                  .containsExactly(new double[] {0.8, 0.6, 0.3, 0.3}, within(1e-12));
            });
  }

  @Test
  void anOffsetIsACoefficientHeldAtOne() {
    Sample sample = tied.columns(List.of(1, 6, 24));
    Model free = sample.fit(cox().alpha(0).lambda(0));
    Sample held =
        sample.plus("known", i -> free.equations().get(0).coefficient("x07") * sample.x[i][1]);
    Model model = held.fit(cox().alpha(0).lambda(0).offset("known").ignore(List.of("x07")));
    assertThat(model.predict(held.x[3])).isCloseTo(free.predict(sample.x[3]), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"alive, dead, ''", "alive, recurred, ''", "censored, b, ''", "0, 1, ''", "a, b, b"})
  void theEventsLabelIsFoundInEitherOrder(String censored, String event, String positive) {
    Options options = cox().alpha(0).lambda(0.06).build();
    for (List<String> labels : List.of(List.of(censored, event), List.of(event, censored))) {
      List<Attribute> attributes = new ArrayList<>(tied.attributes());
      attributes.set(24, Attribute.nominal("event", labels));
      Sample coded = tied.copy();
      Arrays.stream(coded.x)
          .forEach(row -> row[24] = labels.indexOf(row[24] == 1 ? event : censored));
      Model model =
          IILasso.fit(
              Dataset.of(
                  attributes,
                  Attribute.numeric("y"),
                  i -> Row.dense(coded.x[i]),
                  coded.y,
                  coded.weights),
              options.toBuilder().positive(positive).build());
      assertThat(model.equations()).isEqualTo(IILasso.fit(tied.dataset(), options).equations());
    }
  }

  @Test
  void impossibleDataIsRefused() {
    Sample negative = tied.copy();
    negative.y[8] = -1;
    assertThatThrownBy(() -> negative.fit(cox()))
        .hasMessageContainingAll("Row 9", "'y'", "cannot be negative");
    Sample censored = tied.copy();
    Arrays.stream(censored.x).forEach(row -> row[24] = 0);
    assertThatThrownBy(() -> censored.fit(cox()))
        .hasMessageContainingAll("'event'", "no row has an event");
    assertThatThrownBy(
            () -> tied.fit(Options.builder().alpha(0).lambda(1)).riskScore(Row.dense(tied.x[0])))
        .hasMessageContaining("no Cox model");
  }

  @Test
  void aSingleEventStillGivesAFiniteModel() {
    Sample sample = Sample.random(1, 20, 4, 1, 1).plus("event", i -> i == 3 ? 1 : 0);
    assertThat(sample.fit(cox()).predict(sample.x[0])).isFinite();
  }

  @Test
  void aModelTooLargeForAHessianConverges() {
    Model model = survival(2, 500, 1200, 0.01).fit(cox().alpha(0.2).lambda(0.005));
    assertThat(model.size()).isGreaterThan(200);
    assertThat(model.violation()).isLessThan(1e-9);
  }

  @Test
  void anOffsetThatIsNoLogarithmIsRefused() {
    assertThatThrownBy(
            () -> tied.plus("big", i -> 5000).fit(cox().offset("big").alpha(0).lambda(0.1)))
        .hasMessageContaining("logarithm of a hazard ratio");
  }
}
