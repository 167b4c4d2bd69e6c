package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Support on skewed, sparse, grouped and nominal data, and with many classes. */
class UntidySignalsTest {
  private static Options.Builder quick() {
    return Options.builder().alpha(1).lambda(0.05);
  }

  static List<String> supported(Model model) {
    return model.signals().stream().filter(Signal::isSupported).map(Signal::name).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.1", "10"})
  void nearCopiesOfOneStrongSignalDoNotMaskEachOther(String alpha) {
    Model model =
        Sample.input("module", "case", "control")
            .fit(Options.builder().set(Option.ALPHA, alpha).lambda(0.01));
    assertThat(model.signals().get(0).isSupported()).isTrue();
    assertThat(model.signals().get(0).candidates()).hasSizeGreaterThan(20);
    assertThat(model.signals().get(1).support()).isLessThan(0.5);
  }

  @Test
  void skewedNoiseIsNoFindingAndGetsANote() {
    Model model = Sample.input("skewed").fit(quick());
    assertThat(model.signals()).extracting(Signal::name).contains("g112");
    assertThat(supported(model)).isEmpty();
    assertThat(model.notes())
        .anyMatch(note -> note.matches(".*'y' is strongly skewed.*logarithm."));
  }

  @Test
  void oneFarValueIsNoSkew() {
    Sample sample = Sample.gaussian(1, 100, 2);
    sample.y[7] = 99;
    assertThat(sample.fit(quick()).notes()).noneMatch(note -> note.contains("skewed"));
  }

  /** Three rows are too many for the rule on two, so only their ranks show them to be chance. */
  @ParameterizedTest
  @EnumSource(names = {"GAUSSIAN", "POISSON"})
  void severalWildRowsThatShareARareFeatureAreNoFinding(Family family) {
    Sample sample = Sample.gaussian(2, 60, 300);
    Arrays.setAll(sample.y, i -> Math.rint(10 * Math.exp(1.5 * sample.y[i])));
    double third = Arrays.stream(sample.y).sorted().toArray()[57];
    Sample rare =
        sample.plus("rare", i -> sample.y[i] >= third ? sample.y[i] : i % 9 == 0 ? 40 : 0);
    Model model = rare.fit(quick().family(family).lambda(10));
    assertThat(model.signals()).extracting(Signal::name).contains("rare");
    assertThat(supported(model)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "6, true"})
  void aFindingNeverRestsOnOneOrTwoRows(int rows, boolean found) {
    for (int seed = 0; seed < 10; seed++) {
      Sample sample = Sample.gaussian(seed, 80, 3);
      for (int i = 0; i < rows; i++) {
        sample.x[i][0] = 40;
        sample.y[i] += 15;
      }
      assertThat(supported(sample.fit(quick())).contains("x01")).isEqualTo(found);
      Arrays.setAll(sample.y, i -> Math.rint(i < rows ? 60 : 5 + sample.y[i]));
      assertThat(supported(sample.fit(quick().family(Family.POISSON))).contains("x01"))
          .isEqualTo(found);
    }
  }

  @Test
  void aRowThatIsWildInEveryColumnIsNoFinding() {
    for (int seed = 0; seed < 5; seed++) {
      Sample sample = Sample.gaussian(seed, 60, 200);
      Arrays.fill(sample.x[0], 100);
      sample.y[0] = 40;
      assertThat(supported(sample.fit(quick()))).isEmpty();
    }
  }

  @Test
  void anEffectIsFoundUnderNoiseThatHasNoMean() {
    Sample sample = Sample.gaussian(3, 200, 30);
    Random random = new Random(3);
    Arrays.setAll(sample.y, i -> 1.5 * sample.x[i][4] + sample.y[i] / random.nextGaussian());
    sample.y[0] = 3000;
    assertThat(supported(sample.fit(quick().lambda(1000)))).containsExactly("x05");
  }

  @Test
  void correlatesOfTheMarkersOfFourClassesAreNoFindings() {
    Sample base = Sample.gaussian(4, 1000, 24);
    Random random = new Random(4);
    for (int i = 0; i < 1000; i++) {
      double[] row = base.x[i];
      Arrays.setAll(row, j -> j < 4 ? row[j] : 0.45 * row[j % 4] + 0.89 * row[j]);
      base.y[i] = Sample.draw(Arrays.stream(row, 0, 4).map(z -> 2 * z).toArray(), random);
    }
    Model model = Sample.of(base.x, base.y, "a", "b", "c", "d").fit(quick().alpha(0).lambda(0.003));
    assertThat(model.signals())
        .extracting(Signal::name)
        .doesNotHaveDuplicates()
        .hasSizeGreaterThan(12);
    assertThat(model.signals().stream().filter(Signal::isSupported))
        .extracting(Signal::name, Signal::equations)
        .containsExactlyInAnyOrder(
            tuple("x01", List.of(0)),
            tuple("x02", List.of(1)),
            tuple("x03", List.of(2)),
            tuple("x04", List.of(3)));
    assertThat(model.toString()).contains("x02 for b");
  }

  @Test
  void aFeatureThatOrdersTheClassesIsOneSignalThoughANearCopyIsSelected() {
    Sample base = Sample.gaussian(5, 400, 6);
    Random random = new Random(5);
    for (int i = 0; i < 400; i++) {
      double z = base.x[i][0];
      base.x[i][1] = z + 0.3 * base.x[i][1];
      base.y[i] = Sample.draw(new double[] {-2 * z, 0, 2 * z}, random);
    }
    Model model =
        Sample.of(base.x, base.y, "low", "middle", "high")
            .fit(quick().alpha(0).lambda(0.01).penaltyFactors(Map.of("x02", 0.8)));
    assertThat(model.importance()[1]).isPositive();
    assertThat(model.signals().stream().filter(Signal::isSupported))
        .singleElement()
        .satisfies(
            signal -> {
              assertThat(signal.equations()).hasSize(2);
              assertThat(signal.candidates().get(0).name()).isEqualTo("x01");
              assertThat(signal.effects()).hasSize(2);
            });
  }

  @Test
  void foldNumbersAsSubjectsCostNoSupport() {
    Model model = Sample.input("fold-numbers").fit(quick().subject("fold"));
    assertThat(supported(model)).containsExactlyInAnyOrder("x1", "x2");
    assertThat(model.signals().get(1).support()).isGreaterThan(0.99);
  }

  @Test
  void aFeatureOfTheSiteCountsSitesAndOneOfTheRowCountsRows() {
    Sample base = Sample.gaussian(6, 240, 2);
    double[] level = {-1.2, 0.3, 1.5, -0.4, 0.9, -1.1};
    double[] climate = {-1, 0.8, 0.9, -1.1, 0.1, 0.2};
    Arrays.setAll(base.y, i -> base.y[i] + level[i % 6] + 0.7 * base.x[i][0]);
    Sample sample = base.plus("climate", i -> climate[i % 6]).plus("site", i -> i % 6);
    assertThat(supported(sample.fit(quick().ignore(List.of("site")))))
        .containsExactlyInAnyOrder("x01", "climate");
    assertThat(supported(sample.fit(quick().subject("site")))).containsExactly("x01");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void exactReplicatesCountOnceInSupportPoolsAndIntervals(int classes) {
    Sample once = Sample.random(2, 70, 8, classes, 1).plus("who", i -> i);
    Sample thrice = once.rows(IntStream.range(0, 210).map(i -> i / 3).toArray());
    Options.Builder options =
        quick().subject("who").pool(3).family(classes == 1 ? Family.POISSON : Family.GAUSSIAN);
    Model expected = once.fit(options);
    Model model = thrice.fit(options);
    assertThat(model.support()).containsExactly(expected.support(), within(0.01));
    PropertiesTest.assertSameCoefficients(model, expected, 1, 1e-6);
    Effect effect = model.signals().get(0).effects().get(0);
    Effect single = expected.signals().get(0).effects().get(0);
    assertThat(effect.high() - effect.low())
        .isCloseTo(single.high() - single.low(), withinPercentage(8));
  }

  /** Patients differ five times as much as their two visits, and the paired t is about 8. */
  @Test
  void aTreatmentWithinPatientsIsWeighedAsInAPairedTest() {
    Sample base = Sample.gaussian(11, 60, 5);
    Arrays.setAll(base.y, i -> base.y[i] + 5 * base.x[i / 2][4] + 2 * (i % 2));
    Sample sample =
        base.columns(List.of(0, 1))
            .plus("treated", i -> i % 2)
            .plus("who", i -> Math.floor(i / 2.0));
    Model model = sample.fit(quick().subject("who"));
    assertThat(supported(model)).containsExactly("treated");
    Effect effect = model.signals().get(0).effects().get(0);
    assertThat(effect.high() - effect.low()).isBetween(0.8, 1.5);
  }

  @Test
  void slopesThatDifferByPatientAndAverageZeroAreNoFinding() {
    int found = 0;
    for (int seed = 0; seed < 60; seed++) {
      Sample base = Sample.gaussian(seed, 400, 3);
      Arrays.setAll(base.y, i -> base.y[i] + 2 * base.x[i % 40][2] * base.x[i][0]);
      Sample sample = base.columns(List.of(0, 1)).plus("who", i -> i % 40);
      found += supported(sample.fit(quick().subject("who"))).size();
    }
    assertThat(found).isLessThanOrEqualTo(3);
  }

  @Test
  void oneWildTargetHidesNoSignal() {
    Sample sample = Sample.gaussian(12, 200, 20);
    Arrays.setAll(sample.y, i -> sample.y[i] + sample.x[i][0] + sample.x[i][1] + sample.x[i][2]);
    sample.y[5] = 9999;
    assertThat(supported(sample.fit(quick().lambda(1000))))
        .containsExactlyInAnyOrder("x01", "x02", "x03");
  }

  private static Model nominal(
      Sample noise, Options.Builder options, int[] labels, IntFunction<Row> rows) {
    List<Attribute> attributes =
        IntStream.range(0, labels.length)
            .mapToObj(
                a ->
                    Attribute.nominal(
                        "a" + a,
                        IntStream.range(0, labels[a]).mapToObj(label -> "v" + label).toList()))
            .toList();
    return IILasso.fit(
        Dataset.of(attributes, Attribute.numeric("y"), rows, noise.y, noise.weights),
        options.build());
  }

  @Test
  void rareLabelsAreWeighedTogetherAndStayOutOfTheReference() {
    Sample noise = Sample.gaussian(13, 200, 1);
    IntUnaryOperator label = i -> i < 100 ? 0 : i < 160 ? 1 : i / 2 - 78;
    Arrays.setAll(noise.y, i -> noise.y[i] + (i < 160 ? 0 : 3));
    Model model = nominal(noise, quick(), new int[] {22}, i -> Row.dense(label.applyAsInt(i)));
    double common = Arrays.stream(noise.y, 0, 100).average().orElseThrow();
    List<Effect> effects = model.signals().get(0).effects();
    assertThat(effects).extracting(Effect::name).containsExactly("a0=(rare labels)", "a0=v1");
    assertThat(effects.get(0).value())
        .isCloseTo(Arrays.stream(noise.y, 160, 200).average().orElseThrow() - common, within(1e-9));
    assertThat(effects.get(1).value())
        .isCloseTo(Arrays.stream(noise.y, 100, 160).average().orElseThrow() - common, within(1e-9));
  }

  @Test
  void anAttributeNestedInAFixedOneHasSupportButNoEffect() {
    Sample noise = Sample.gaussian(14, 200, 1);
    Arrays.setAll(noise.y, i -> noise.y[i] + i % 4);
    Model model =
        nominal(
            noise,
            quick().penaltyFactors(Map.of("a0", 0.0)),
            new int[] {2, 4},
            i -> Row.dense(i % 4 < 2 ? 0 : 1, i % 4));
    assertThat(supported(model)).containsExactly("a1");
    assertThat(model.signals().get(0).effects()).isEmpty();
  }

  @Test
  void foldNumbersAsSubjectsLeavePoolsAsSharp() {
    Sample sample = Sample.random(3, 200, 8, 0, 1).plus("fold", i -> i % 5);
    Pool pool = sample.fit(quick().pool(4).subject("fold")).pools().get(0);
    Pool plain = sample.fit(quick().pool(4).ignore(List.of("fold"))).pools().get(0);
    assertThat(pool.weights().get(0)).isCloseTo(plain.weights().get(0), within(0.02));
  }

  @Test
  void aRealSignalThatCorrelationKeepsOutIsReportedWithItsReason() {
    Model model = Sample.input("left-out").fit(Options.builder().prune(Prune.NO));
    assertThat(Sample.input("left-out").fit(Options.builder()).size()).isEqualTo(3);
    assertThat(supported(model)).containsExactly("x1", "x2", "x4");
    assertThat(model.signals()).extracting(Signal::isInModel).containsExactly(true, true, false);
    assertThat(model.signals()).allSatisfy(signal -> assertThat(signal.candidates()).hasSize(1));
    StandIn displacer = model.signals().get(2).displacedBy().orElseThrow();
    assertThat(displacer.name()).isEqualTo("x2");
    assertThat(displacer.correlation()).isCloseTo(0.6994, within(1e-4));
    assertThat(model.toString())
        .contains("leaves out 'x4' because it is correlated 0.70 with 'x2'");
    assertThat(Model.fromBytes(model.toBytes())).isEqualTo(model);
  }

  @Test
  void aRealSignalThatLambdaOrASignKeepsOutHasNoSuchReason() {
    Sample sample = Sample.gaussian(7, 200, 400);
    Arrays.setAll(sample.y, i -> sample.y[i] + 3 * sample.x[i][0] - sample.x[i][300]);
    Model model = sample.fit(quick().lambda(2));
    assertThat(model.signals())
        .extracting(Signal::name, Signal::isInModel, Signal::displacedBy)
        .containsExactly(
            tuple("x01", true, Optional.empty()), tuple("x301", false, Optional.empty()));
    assertThat(supported(sample.fit(quick().lambda(2).nonNegative(true)))).containsExactly("x01");
  }

  @Test
  void aNominalAttributeIsOneSignalAndAnIdentifierIsNone() {
    Sample noise = Sample.gaussian(8, 300, 1);
    IntFunction<List<String>> labels =
        count -> IntStream.range(0, count).mapToObj(label -> "v" + label).toList();
    Arrays.setAll(noise.y, i -> noise.y[i] + (i % 10 % 2 == 0 ? 0.5 : -0.5));
    Model model =
        IILasso.fit(
            Dataset.of(
                List.of(
                    Attribute.nominal("town", labels.apply(10)),
                    Attribute.nominal("day", labels.apply(7)),
                    Attribute.nominal("id", labels.apply(300))),
                Attribute.numeric("y"),
                i -> Row.dense(i % 10, i % 7, i),
                noise.y,
                noise.weights),
            quick().build());
    assertThat(model.signals()).extracting(Signal::name).doesNotHaveDuplicates().contains("id");
    assertThat(supported(model)).containsExactly("town");
    IntToDoubleFunction mean =
        town -> IntStream.range(0, 30).mapToDouble(k -> noise.y[10 * k + town]).sum() / 30;
    Effect second = model.signals().get(0).effects().get(0);
    assertThat(model.signals().get(0).effects()).hasSize(9);
    assertThat(second.name() + " " + second.reference()).isEqualTo("town=v1 v0");
    assertThat(second.value())
        .isCloseTo(mean.applyAsDouble(1) - mean.applyAsDouble(0), within(1e-9));
    assertThat(model.toString()).containsPattern("town=v1 +\\S+ +\\S+ +>0.99");
  }

  @Test
  void noFeatureIsACandidateOfTwoSignals() {
    List<Signal> signals =
        Sample.input("spectra").fit(Options.builder().alpha(0).lambda(1e-4)).signals();
    assertThat(signals.stream().filter(Signal::isSupported)).hasSizeGreaterThan(1);
    assertThat(
            signals.stream()
                .filter(Signal::isSupported)
                .flatMap(each -> each.candidates().stream()))
        .extracting(Signal.Candidate::name)
        .doesNotHaveDuplicates();
  }

  /** The feature is a reading of the offset, and so has an effect only if that is ignored. */
  @ParameterizedTest
  @ValueSource(strings = {"numbers", "classes", "counts", "survival"})
  void whatAnOffsetExplainsIsNoFinding(String kind) {
    Sample base = Sample.gaussian(9, 300, 3);
    Random random = new Random(9);
    IntToDoubleFunction known = i -> base.x[i][0] + 0.3 * base.x[i][2];
    double[] y = new double[300];
    for (int i = 0; i < y.length; i++) {
      double eta = known.applyAsDouble(i) + 0.8 * base.x[i][1];
      y[i] =
          switch (kind) {
            case "numbers" -> eta + base.y[i];
            case "classes" -> Sample.draw(new double[] {0, eta}, random);
            case "counts" -> Sample.poisson(Math.exp(eta), random);
            default -> random.nextExponential() / Math.exp(eta);
          };
    }
    Sample sample =
        (kind.equals("classes") ? Sample.of(base.x, y, "no", "yes") : Sample.of(base.x, y))
            .columns(List.of(0, 1))
            .plus("known", known);
    Options.Builder options = quick().lambda(1e-4);
    if (kind.equals("survival")) {
      sample = sample.plus("event", i -> 1);
      options.family(Family.COX).event("event");
    } else if (kind.equals("counts")) {
      options.family(Family.POISSON);
    }
    assertThat(supported(sample.fit(options.offset("known")))).containsExactly("x02");
    assertThat(supported(sample.fit(options.offset("").ignore(List.of("known")))))
        .containsExactlyInAnyOrder("x01", "x02");
  }

  /** Multiplying counts multiplies their dispersion, and adds no information. */
  @Test
  void overdispersedCountsGiveNoMoreSupportOrPrecision() {
    Sample sample = Sample.gaussian(10, 150, 4);
    Random random = new Random(10);
    Arrays.setAll(
        sample.y,
        i ->
            3.0
                * Sample.poisson(
                    30 * Math.exp(0.2 * sample.x[i][0] + 0.03 * sample.x[i][1]), random));
    Options.Builder options = quick().lambda(1e-3).family(Family.POISSON);
    Model model = sample.fit(options);
    Arrays.setAll(sample.y, i -> 100 * sample.y[i]);
    Model inflated = sample.fit(options);
    assertThat(supported(inflated)).containsExactly("x01");
    assertThat(inflated.support()).containsExactly(model.support(), within(1e-3));
    assertThat(inflated.signals().get(0).effects().get(0).low())
        .isCloseTo(model.signals().get(0).effects().get(0).low(), within(1e-6));
  }
}
