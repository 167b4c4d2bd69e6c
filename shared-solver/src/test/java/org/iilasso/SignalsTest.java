package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Support and candidates. */
class SignalsTest {
  private static Signal signal(Model model, String name) {
    return model.signals().stream()
        .filter(signal -> signal.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns what is left of a centred vector once standardised features are regressed out. */
  private static double[] residual(Oracle oracle, double[] values, int other) {
    double mean = IntStream.range(0, values.length).mapToDouble(i -> oracle.w[i] * values[i]).sum();
    double slope = oracle.product(oracle.z[other], values);
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i] - mean - slope * oracle.z[other][i])
        .toArray();
  }

  @Test
  void linearBayesFactorsFollowTheClosedForm() {
    Sample base = Sample.gaussian(1, 60, 3);
    Sample sample =
        base.plus("near", i -> base.x[i][0] + 0.4 * base.x[i][2]).columns(List.of(0, 1, 3));
    Arrays.setAll(sample.y, i -> sample.y[i] + 0.45 * sample.x[i][0] + 2 * sample.x[i][1]);
    Model model = sample.fit(Options.builder().alpha(1).lambda(0.05));
    Oracle oracle = new Oracle(sample);
    Map<String, Double> factors = new HashMap<>();
    for (int k : new int[] {0, 2}) {
      double[] x = residual(oracle, oracle.z[k], 1);
      double[] y = residual(oracle, sample.y, 1);
      double v = 60 * oracle.product(x, x);
      double r2 = Math.pow(oracle.product(x, y), 2) / oracle.product(x, x) / oracle.product(y, y);
      factors.put(
          sample.names.get(k),
          DoubleStream.of(0.03, 0.3, 3, 30, 300)
              .map(
                  c ->
                      Math.pow(1 + c * v, -0.5)
                          * Math.pow(1 - r2 * c * v / (1 + c * v), -(60 - 1 - 1) / 2.0))
              .average()
              .orElseThrow());
    }
    double sum = factors.get("x01") + factors.get("near");
    Signal signal = model.signals().get(1);
    assertThat(signal.support())
        .isBetween(0.5, 0.999)
        .isCloseTo(sum / 3 / (1 + sum / 3), within(1e-7));
    assertThat(signal.candidates())
        .hasSize(2)
        .allSatisfy(
            candidate ->
                assertThat(candidate.share())
                    .isCloseTo(factors.get(candidate.name()) / sum, within(1e-7)));
    assertThat(model.support()[0])
        .isCloseTo(signal.support() * factors.get("x01") / sum, within(1e-7));
  }

  @Test
  void logisticBayesFactorsAgreeWithNumericalIntegration() {
    Sample base = Sample.gaussian(2, 120, 1);
    Sample sample =
        Sample.of(
            base.x,
            IntStream.range(0, 120)
                .mapToDouble(i -> base.y[i] + 0.35 * base.x[i][0] > 0.3 ? 1 : 0)
                .toArray(),
            "no",
            "yes");
    double[] z = new Oracle(sample).z[0];
    DoubleUnaryOperator overIntercepts =
        slope ->
            IntStream.range(-100, 100)
                .mapToDouble(
                    a ->
                        Math.exp(
                            80
                                - IntStream.range(0, 120)
                                    .mapToDouble(
                                        i ->
                                            Math.log1p(
                                                Math.exp(
                                                    (1 - 2 * sample.y[i])
                                                        * (a * 0.02 + slope * z[i]))))
                                    .sum()))
                .sum();
    double factor =
        IntStream.range(-60, 60)
                .mapToDouble(t -> t * 0.05)
                .map(
                    b ->
                        0.05
                            * overIntercepts.applyAsDouble(b)
                            * Math.exp(-b * b / 4.5)
                            / Math.sqrt(4.5 * Math.PI))
                .sum()
            / overIntercepts.applyAsDouble(0);
    double support = sample.fit(Options.builder().alpha(1).lambda(0.01)).signals().get(0).support();
    assertThat(factor).isGreaterThan(2);
    assertThat(Math.log(support / (1 - support))).isCloseTo(Math.log(factor), within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"0, ratio", "0, identity", "1, ratio", "2, ratio", "2, identity", "3, ratio"})
  void exactDuplicatesShareEqually(int classes, String similarity) {
    Sample base = Sample.random(4, 300, 12, classes, 1);
    Sample sample = base;
    for (int copy = 0; copy < 29; copy++) {
      double unit = copy - 40;
      sample = sample.plus("copy" + copy, i -> unit * base.x[i][0]);
    }
    Model model =
        sample.fit(
            Options.builder()
                .alpha(1)
                .lambda(0.02)
                .set(Option.SIMILARITY, similarity)
                .family(classes == 1 ? Family.POISSON : Family.GAUSSIAN));
    Signal signal =
        model.signals().stream()
            .filter(
                each -> each.isSupported() && each.equation() == 0 && each.candidates().size() > 10)
            .findFirst()
            .orElseThrow();
    assertThat(signal.candidates())
        .hasSize(30)
        .allSatisfy(
            candidate ->
                assertThat(candidate.share())
                    .isCloseTo(1.0 / 30, within(1e-3))
                    .isCloseTo(signal.candidates().get(0).share(), within(1e-7)));
  }

  @Property(tries = 24, seed = "1")
  void columnOrderUnitsThreadsAndStorageDoNotMatter(@ForAll long seed) {
    int classes = Math.floorMod(seed, 4);
    Random random = new Random(seed);
    Sample sample =
        Sample.random(
            seed, 90, random.nextBoolean() ? 24 : 120, classes, random.nextBoolean() ? 1 : 0.3);
    Options.Builder options =
        Options.builder()
            .alpha(1)
            .lambda(0.02)
            .pool(3)
            .family(classes == 1 ? Family.POISSON : Family.GAUSSIAN);
    Model model = sample.fit(options.threads(1));
    List<Integer> order = new ArrayList<>(IntStream.range(0, sample.names.size()).boxed().toList());
    Collections.shuffle(order, random);
    Sample other = sample.columns(order);
    Arrays.stream(other.x)
        .forEach(row -> Arrays.setAll(row, j -> row[j] * Math.pow(10, j % 9 - 4)));
    Model again = IILasso.fit(other.sparseDataset(), options.threads(2).build());
    assertThat(again.signals()).hasSameSizeAs(model.signals()).isNotEmpty();
    for (Signal signal : model.signals()) {
      assertThat(again.signals())
          .anySatisfy(
              same -> {
                assertThat(same.equation() + same.name())
                    .isEqualTo(signal.equation() + signal.name());
                assertThat(same.support()).isCloseTo(signal.support(), within(1e-6));
                assertThat(same.candidates().stream().map(Signal.Candidate::name))
                    .containsExactlyInAnyOrderElementsOf(
                        signal.candidates().stream().map(Signal.Candidate::name).toList());
              });
    }
    PropertiesTest.assertSameCoefficients(again, model, 1, 1e-6);
  }

  @Test
  void aFeatureThatIsNeededOnlyBesideItsNearCopyIsSupported() {
    Sample numbers = Sample.input("difference");
    double median = Arrays.stream(numbers.y).sorted().toArray()[numbers.y.length / 2];
    Sample classes =
        Sample.of(
            numbers.x,
            Arrays.stream(numbers.y).map(y -> y > median ? 1 : 0).toArray(),
            "low",
            "high");
    for (Sample sample : List.of(numbers, classes)) {
      assertThat(sample.fit(Options.builder()).signals().stream().filter(Signal::isSupported))
          .hasSize(2);
    }
  }

  @Test
  void separableClassesAndASingleFeatureAreSupported() {
    Sample base = Sample.gaussian(3, 40, 1);
    Model model =
        Sample.of(
                base.x,
                Arrays.stream(base.x).mapToDouble(row -> row[0] > 0 ? 1 : 0).toArray(),
                "a",
                "b")
            .fit(Options.builder());
    assertThat(signal(model, "x01").isSupported()).isTrue();
    assertThat(signal(model, "x01").candidates())
        .singleElement()
        .satisfies(candidate -> assertThat(candidate.share()).isEqualTo(1));
    assertThat(model.toString()).contains("1 signal is well supported", "not causes");
  }

  @Test
  void noiseIsCalledNoise() {
    Sample noise = Sample.gaussian(5, 50, 200);
    Model empty = noise.fit(Options.builder().alpha(1).lambda(10, 5));
    assertThat(empty.signals()).isEmpty();
    assertThat(empty.toString()).contains("No signal was found");
    Model forced = noise.fit(Options.builder().alpha(1).lambda(0.1));
    assertThat(forced.signals())
        .hasSize(forced.size())
        .hasSizeGreaterThan(5)
        .noneMatch(Signal::isSupported)
        .isSortedAccordingTo(Comparator.comparingDouble(signal -> -signal.support()));
    assertThat(forced.toString()).contains("No signal is well supported");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void manySignalsOnManyRowsAreToldFromNoise(int classes) {
    Sample base = Sample.gaussian(6, 3000, 60);
    Arrays.setAll(base.y, i -> base.y[i] + 0.25 * Arrays.stream(base.x[i], 0, 20).sum());
    Sample sample =
        classes == 0
            ? base
            : Sample.of(base.x, Arrays.stream(base.y).map(y -> y > 0 ? 1 : 0).toArray(), "a", "b");
    Model model = sample.fit(Options.builder().alpha(0).lambda(0.001));
    assertThat(model.size()).isGreaterThan(45);
    assertThat(model.signals().stream().filter(Signal::isSupported).map(Signal::name))
        .containsExactlyInAnyOrderElementsOf(sample.names.subList(0, 20));
  }

  @Test
  void anUnpenalisedFeatureIsAlwaysAllowedFor() {
    Sample base = Sample.gaussian(7, 200, 3);
    Sample sample =
        base.plus("age", i -> base.x[i][0] + 0.5 * base.x[i][2]).columns(List.of(0, 1, 3));
    Arrays.setAll(sample.y, i -> sample.y[i] + sample.x[i][2]);
    Model model =
        sample.fit(Options.builder().alpha(0).lambda(1e-4).penaltyFactors(Map.of("age", 0.0)));
    assertThat(model.signals()).extracting(Signal::name).containsExactlyInAnyOrder("x01", "x02");
    assertThat(signal(model, "x01").support()).isLessThan(0.5);
  }

  @Test
  void unequalWeightsCountAsFewerRows() {
    Sample sample = Sample.gaussian(8, 200, 1);
    Arrays.setAll(sample.y, i -> sample.y[i] + 0.4 * sample.x[i][0]);
    Options.Builder options = Options.builder().alpha(0).lambda(0.01);
    double few =
        sample.rows(IntStream.range(0, 30).toArray()).fit(options).signals().get(0).support();
    Arrays.setAll(sample.weights, i -> i < 30 ? 1000 : 1e-7);
    assertThat(sample.fit(options).signals().get(0).support())
        .isCloseTo(few, within(1e-6))
        .isLessThan(0.999);
  }

  @Test
  void noSignalsSkipsTheWorkAndChangesNothingElse() {
    Sample sample = Sample.reference("logistic");
    Options.Builder options = Options.builder().alpha(1).lambda(0.02);
    Model model = sample.fit(options);
    Model plain = sample.fit(options.noSignals(true));
    assertThat(model.hasSupport()).isTrue();
    assertThat(plain.hasSupport()).isFalse();
    assertThat(plain.signals()).isEmpty();
    assertThat(plain.equations()).isEqualTo(model.equations());
    assertThat(plain.toString()).doesNotContain("upport");
  }

  @Test
  void aFeatureBetweenTwoTrueOnesDoesNotTakeTheWholeShare() {
    Sample base = Sample.gaussian(9, 80, 4);
    Sample sample =
        Sample.of(
            Arrays.stream(base.x)
                .map(
                    z ->
                        new double[] {
                          z[0] + z[1], z[0] + z[2], 2 * z[0] + z[1] + z[2] + 0.8 * z[3]
                        })
                .toArray(double[][]::new),
            base.y);
    Arrays.setAll(sample.y, i -> sample.y[i] + sample.x[i][0] + sample.x[i][1]);
    Model model = sample.fit(Options.builder().alpha(100).lambda(0.5));
    assertThat(model.equations().get(0).terms()).extracting(Term::name).containsExactly("x03");
    assertThat(model.signals())
        .extracting(signal -> signal.candidates().get(0).name(), Signal::isSupported)
        .containsExactlyInAnyOrder(tuple("x01", true), tuple("x02", true));
  }
}
