package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Missing values neither make a signal, nor give one to the wrong feature. */
class IncompleteSignalsTest {
  private static void erase(Frame frame, String name, IntPredicate row) {
    Arrays.stream(IntStream.range(0, frame.rows).filter(row).toArray())
        .forEach(i -> frame.column(name)[i] = Double.NaN);
  }

  private static void eraseLargest(Frame frame, String name, double share) {
    double limit =
        Arrays.stream(frame.column(name)).sorted().toArray()[(int) (frame.rows * (1 - share))];
    erase(frame, name, i -> frame.at(name, i) >= limit);
  }

  private static Options.Builder quick(ModelKind kind) {
    return Frame.options(kind).alpha(0).lambda(0.01);
  }

  private static List<Signal> supported(Model model) {
    return model.signals().stream().filter(Signal::isSupported).toList();
  }

  private static List<String> likeliest(Model model) {
    return supported(model).stream().map(signal -> signal.candidates().get(0).name()).toList();
  }

  private static Effect effect(Model model, String name) {
    return supported(model).get(likeliest(model).indexOf(name)).effects().get(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 50, 10, 2})
  void aNearCopyThatFillsTheGapsIsNoSignal(int period) {
    Frame frame = new Frame(period, 800).normal("x").like("copy", "x", 0.995).noise(3);
    frame.target(ModelKind.LINEAR, i -> 3 * frame.at("x", i));
    erase(frame, "x", i -> i % period == 0);
    Model model = frame.fit(Options.builder().threads(1));
    assertThat(likeliest(model)).containsExactly("x");
    assertThat(supported(model).get(0).candidates().get(0).share()).isGreaterThan(0.95);
    assertThat(effect(model, "x").value()).isCloseTo(3, within(0.15));
  }

  @Test
  void aFillerInTheModelIsExplained() {
    Frame frame = new Frame(1, 800).normal("x").like("copy", "x", 0.9);
    frame.target(ModelKind.LINEAR, i -> 3 * frame.at("x", i));
    erase(frame, "x", i -> i % 10 == 0);
    assertThat(frame.fit(quick(ModelKind.LINEAR)).notes())
        .anyMatch(note -> note.startsWith("The evidence for 'copy' comes from rows with missing"));
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void valuesBeyondALimitOfDetectionDoNotMoveTheSignal(ModelKind kind) {
    Frame frame = new Frame(2, 800).normal("x", "other").like("copy", "x", 0.9);
    double size = kind == ModelKind.POISSON ? 1 : 2.5;
    frame.target(kind, i -> size * frame.at("x", i) + 0.8 * frame.at("other", i));
    eraseLargest(frame, "x", 0.25);
    Model model = frame.fit(quick(kind));
    assertThat(likeliest(model)).containsExactlyInAnyOrder("x", "other");
    if (kind != ModelKind.MULTINOMIAL) {
      Effect other = effect(model, "other");
      assertThat(kind == ModelKind.LINEAR ? 0.8 : Math.exp(0.8))
          .isBetween(other.low(), other.high());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.15})
  void skewedNearCopiesStayNeighboursWithoutTheirLargestValues(double share) {
    Frame normal = new Frame(3, 800).normal("x").like("copy", "x", 0.99);
    Frame frame = new Frame(4, 800);
    for (String name : List.of("x", "copy")) {
      frame.add(name, i -> Math.exp(normal.at(name, i)));
    }
    frame.target(ModelKind.LINEAR, i -> 2 * frame.at("x", i));
    eraseLargest(frame, "x", share);
    assertThat(likeliest(frame.fit(Options.builder().threads(1)))).containsExactly("x");
  }

  @Test
  void correlatesThatAreNoNeighboursDoNotProfitNorHideAWeakSignal() {
    Frame frame = new Frame(5, 800).normal("x", "weak");
    Arrays.stream(Frame.names("w", 5)).forEach(name -> frame.like(name, "x", 0.4));
    frame.target(ModelKind.LINEAR, i -> 6 * frame.at("x", i) + 0.25 * frame.at("weak", i));
    erase(frame, "x", i -> i % 4 == 0);
    assertThat(likeliest(frame.fit(quick(ModelKind.LINEAR).lambda(1))))
        .containsExactlyInAnyOrder("x", "weak");
  }

  @Test
  void aTrueFeatureWithGapsIsFoundBesideItsTrueNeighbour() {
    Frame frame = new Frame(6, 800).normal("x").like("near", "x", 0.97);
    frame.target(ModelKind.LINEAR, i -> frame.at("x", i) + 2 * frame.at("near", i));
    erase(frame, "x", i -> i % 3 == 0);
    Model model = frame.fit(quick(ModelKind.LINEAR).lambda(0.5));
    assertThat(likeliest(model)).containsExactlyInAnyOrder("x", "near");
    assertThat(2.0).isBetween(effect(model, "near").low(), effect(model, "near").high());
  }

  @Test
  void anEffectIsThatOfTheRowsWithoutTheGaps() {
    Frame frame = new Frame(7, 300).normal("x").like("z", "x", 0.4);
    frame.target(ModelKind.LINEAR, i -> 2 * frame.at("x", i) + frame.at("z", i));
    Model complete =
        IILasso.fit(
            frame.dataset(IntStream.range(60, 300).toArray()), quick(ModelKind.LINEAR).build());
    erase(frame, "x", i -> i < 60);
    Model model = frame.fit(quick(ModelKind.LINEAR));
    for (String name : List.of("x", "z")) {
      assertThat(effect(model, name).low()).isCloseTo(effect(complete, name).low(), within(1e-9));
      assertThat(effect(model, name).high()).isCloseTo(effect(complete, name).high(), within(1e-9));
    }
  }

  @Test
  void aLabelThatIsOnlyImputedForHighTargetsIsNoSignal() {
    Frame frame = new Frame(8, 900).normal("x");
    frame.add("colour", i -> frame.random.nextInt(3), "red", "green", "blue");
    frame.target(ModelKind.LINEAR, i -> frame.at("x", i));
    erase(frame, "colour", i -> frame.y[i] > 1);
    assertThat(likeliest(frame.fit(quick(ModelKind.LINEAR)))).containsExactly("x");
  }

  @Test
  void rivalsThatAllHaveGapsAreComparedWhereBothArePresent() {
    Frame frame = new Frame(9, 600).normal("x");
    Arrays.stream(Frame.names("c", 8)).forEach(name -> frame.like(name, "x", 0.97));
    frame.target(ModelKind.LINEAR, i -> 2 * frame.at("x", i));
    erase(frame, "x", i -> frame.random.nextInt(4) == 0);
    Arrays.stream(Frame.names("c", 8))
        .forEach(name -> erase(frame, name, i -> frame.random.nextInt(10) == 0));
    assertThat(likeliest(frame.fit(quick(ModelKind.LINEAR)))).containsExactly("x");
  }

  @Test
  void anExactCopyWithFewValuesDoesNotStandForTheSignal() {
    Frame frame = new Frame(10, 400).normal("whole");
    frame.add("a few", i -> i % 5 == 0 ? frame.at("whole", i) : Double.NaN);
    frame.target(ModelKind.LINEAR, i -> frame.at("whole", i));
    Signal signal = supported(frame.fit(quick(ModelKind.LINEAR))).get(0);
    assertThat(signal.candidates())
        .extracting(Signal.Candidate::name)
        .containsExactly("whole", "a few");
    assertThat(signal.candidates().get(1).share()).isCloseTo(1.0 / 6, within(1e-6));
    assertThat(signal.candidates().get(1).correlation()).isCloseTo(1, within(1e-9));
  }

  @Test
  void withinSubjectsTheRowsAreCentredWithoutTheGaps() {
    Frame frame = new Frame(11, 400).normal("x").like("copy", "x", 0.99);
    frame.add("id", i -> Math.floorDiv(i, 5));
    double[] levels = frame.random.doubles(80, 0, 200).toArray();
    frame.target(ModelKind.LINEAR, i -> levels[i / 5] + 3 * frame.at("x", i));
    erase(frame, "x", i -> frame.random.nextInt(8) == 0);
    Model model = frame.fit(quick(ModelKind.LINEAR).set(Option.SUBJECT, "id"));
    assertThat(likeliest(model)).containsExactly("x");
    assertThat(effect(model, "x").value()).isCloseTo(3, within(0.2));
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void anAttributeThatDecidesWhatIsMissingKeepsItsSupport(ModelKind kind) {
    Frame frame = new Frame(12, 600).normal("cigarettes").noise(3);
    frame.add("smoker", i -> i % 2);
    frame.target(kind, i -> frame.at("smoker", i) * (2 + 0.8 * frame.at("cigarettes", i)) - 1);
    erase(frame, "cigarettes", i -> i % 2 == 0);
    Model model = frame.fit(quick(kind));
    assertThat(likeliest(model)).containsExactlyInAnyOrder("smoker", "cigarettes");
    assertThat(model.notes()).anyMatch(note -> note.startsWith("The effect of 'smoker' may hold"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void aCorrelateThatDecidesWhatIsMissingIsJudgedOnTheCompleteRows(double size) {
    Frame frame = new Frame(17, 2000).normal("x").like("cut", "x", 0.45);
    frame.target(ModelKind.LINEAR, i -> 2 * frame.at("x", i) + size * frame.at("cut", i));
    erase(frame, "x", i -> frame.at("cut", i) > -0.6);
    Model model = frame.fit(quick(ModelKind.LINEAR));
    if (size == 0) {
      assertThat(likeliest(model)).containsExactly("x");
    } else {
      assertThat(effect(model, "cut").value()).isCloseTo(size, within(0.3));
    }
  }

  @Test
  void enoughCompleteRowsGiveAnEffectHoweverSmallTheirShare() {
    Frame frame = new Frame(18, 3000).normal("x").like("z", "x", 0.45);
    frame.target(ModelKind.LINEAR, i -> 2 * frame.at("x", i) + 0.8 * frame.at("z", i));
    erase(frame, "x", i -> i % 15 != 0);
    assertThat(effect(frame.fit(quick(ModelKind.LINEAR)), "z").value())
        .isCloseTo(0.8, within(0.25));
  }

  @Test
  void aSiteThatLacksAnotherSignalKeepsItsEffect() {
    Frame frame = new Frame(13, 600).normal("x");
    frame.add("site", i -> Math.min(2, i % 4), "a", "b", "c");
    frame.target(ModelKind.LINEAR, i -> frame.at("x", i) + (i % 4 == 1 ? 3 : 0));
    erase(frame, "x", i -> i % 4 == 1);
    Model model = frame.fit(quick(ModelKind.LINEAR));
    assertThat(supported(model).get(likeliest(model).indexOf("site")).effects())
        .hasSize(2)
        .anyMatch(effect -> effect.low() < 3 && effect.high() > 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void signalsThatAreHardlyEverPresentTogetherDoNotRemoveAThird(int together) {
    Frame frame = new Frame(14, 600).normal("z").like("a", "z", 0.4).like("b", "z", 0.4);
    frame.target(ModelKind.LINEAR, i -> 2 * frame.at("z", i) + frame.at("a", i) + frame.at("b", i));
    erase(frame, "a", i -> i < 300);
    erase(frame, "b", i -> i >= 300 + together);
    Model model = frame.fit(quick(ModelKind.LINEAR));
    assertThat(likeliest(model)).containsExactlyInAnyOrder("z", "a", "b");
    assertThat(effect(model, "a").value()).isCloseTo(1, within(0.25));
    assertThat(model.notes()).anyMatch(note -> note.startsWith("The effect of 'z' may hold"));
  }

  @Test
  void aFewValuesInAClassDoNotCostItTheOtherRows() {
    Frame frame = new Frame(15, 900).normal("x", "w");
    frame.target(ModelKind.MULTINOMIAL, i -> 1.5 * frame.at("x", i) + 1.5 * frame.at("w", i));
    int first =
        IntStream.range(0, frame.rows).filter(i -> frame.y[i] == 2).findFirst().orElseThrow();
    erase(frame, "x", i -> frame.y[i] == 2 && i != first);
    Model model = frame.fit(quick(ModelKind.MULTINOMIAL));
    assertThat(supported(model).get(likeliest(model).indexOf("w")).effects())
        .allMatch(effect -> effect.high() < 3 * effect.low());
  }

  /** Here x has an effect, and a share of the rows with a high target lack it. */
  private static Model lopsided(ModelKind kind, double correlation, double own, double share) {
    Frame frame = new Frame(19, 1200).normal("x").like("c", "x", correlation).noise(4);
    double size = kind == ModelKind.POISSON ? 0.8 : 2;
    frame.target(kind, i -> size * frame.at("x", i) + own * frame.at("c", i) - 1);
    double least = kind == ModelKind.MULTINOMIAL ? 2 : 1;
    erase(frame, "x", i -> frame.y[i] >= least && frame.random.nextDouble() < share);
    return frame.fit(quick(kind));
  }

  @ParameterizedTest
  @CsvSource({
    "LOGISTIC, 0.45, 0.93",
    "LOGISTIC, 0.8, 0.95",
    "MULTINOMIAL, 0.45, 0.97",
    "POISSON, 0.45, 0.85"
  })
  void aTrueAttributeThatOneClassNearlyLacksKeepsItsSignal(
      ModelKind kind, double correlation, double share) {
    Model model = lopsided(kind, correlation, 0, share);
    assertThat(likeliest(model)).containsExactly("x");
    assertThat(model.notes()).noneMatch(note -> note.contains("may only stand in"));
  }

  @Test
  void severalSuchAttributesDoNotCostEachOtherTheirFewRows() {
    String[] names = Frame.names("x", 4);
    Frame frame = new Frame(20, 3000).normal(names);
    Arrays.stream(names).forEach(name -> frame.like("like " + name, name, 0.45));
    frame.target(
        ModelKind.LOGISTIC, i -> 2 * Arrays.stream(names).mapToDouble(x -> frame.at(x, i)).sum());
    for (String name : names) {
      erase(frame, name, i -> frame.y[i] == 1 && frame.random.nextDouble() < 0.92);
    }
    Model model = frame.fit(quick(ModelKind.LOGISTIC));
    assertThat(likeliest(model)).containsExactlyInAnyOrder(names);
    assertThat(model.notes()).noneMatch(note -> note.contains("may only stand in"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aWellSupportedAttributeIsNotCalledTooScantToWeigh(int seed) {
    Frame frame = new Frame(seed, 900).normal("a", "b").noise(4);
    frame.target(ModelKind.LOGISTIC, i -> 2 * frame.at("a", i) + 2 * frame.at("b", i));
    for (String name : List.of("a", "b")) {
      erase(frame, name, i -> frame.y[i] == 1 && frame.random.nextDouble() < 0.94);
    }
    Model model = frame.fit(quick(ModelKind.LOGISTIC));
    assertThat(likeliest(model)).isNotEmpty();
    for (String name : likeliest(model)) {
      assertThat(model.notes()).noneMatch(note -> note.contains("' for '" + name + "'"));
    }
  }

  @Test
  void anUnrelatedSignalKeepsTheRowsOfThatClass() {
    assertThat(likeliest(lopsided(ModelKind.LOGISTIC, 0, 0.6, 0.93)))
        .containsExactlyInAnyOrder("x", "c");
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGISTIC", "MULTINOMIAL", "POISSON"})
  void aSignalThatMayStandInForWhatAClassLacksIsNoted(ModelKind kind) {
    assertThat(lopsided(kind, 0.45, 0, 1).notes())
        .anyMatch(note -> note.endsWith("too few to tell: 'c' for 'x'."));
  }

  /** Here a and b have an effect, most cases lack each, and c goes with both. */
  private static Frame twoHiddenCauses(int seed, double share) {
    Frame frame = new Frame(seed, 900).normal("a", "b").noise(4);
    frame.add(
        "c",
        i -> 0.4 * (frame.at("a", i) + frame.at("b", i)) + 0.825 * frame.random.nextGaussian());
    frame.target(ModelKind.LOGISTIC, i -> 1.5 * (frame.at("a", i) + frame.at("b", i)));
    for (String name : List.of("a", "b")) {
      erase(frame, name, i -> frame.y[i] == 1 && frame.random.nextDouble() < share);
    }
    return frame;
  }

  @Test
  void twoHiddenCausesDoNotLoseToTheirCommonCorrelate() {
    for (int seed = 1; seed <= 20; seed++) {
      assertThat(likeliest(twoHiddenCauses(seed, 0.85).fit(quick(ModelKind.LOGISTIC))))
          .containsExactlyInAnyOrder("a", "b");
    }
  }

  /**
   * In the first case, the gaps of b give c an effect of the other sign once the rows that lack a
   * are left out. In the second, the gaps of a work against b but favour its rival c.
   */
  @ParameterizedTest
  @CsvSource({"0, 0.55, -0.3, 1.5, 1.5, 0.88", "-0.3, -0.52, 0.53, 2, 1, 0.8"})
  void aCorrelateThatTwoHiddenCausesPullApartIsNoSignal(
      double between, double withA, double withB, double ofA, double ofB, double share) {
    double own = Math.sqrt(1 - withA * withA - withB * withB);
    for (int seed = 1; seed <= 8; seed++) {
      Frame frame = new Frame(seed, 3000).normal("a").like("b", "a", between).noise(4);
      frame.add(
          "c",
          i ->
              withA * frame.at("a", i)
                  + withB * frame.at("b", i)
                  + own * frame.random.nextGaussian());
      frame.target(ModelKind.LOGISTIC, i -> ofA * frame.at("a", i) + ofB * frame.at("b", i));
      for (String name : List.of("a", "b")) {
        erase(frame, name, i -> frame.y[i] == 1 && frame.random.nextDouble() < share);
      }
      assertThat(likeliest(frame.fit(quick(ModelKind.LOGISTIC))))
          .containsExactlyInAnyOrder("a", "b");
    }
  }

  @Test
  void aNearCopyThatMostCasesLackIsNoSecondSignal() {
    for (int seed = 1; seed <= 8; seed++) {
      Frame frame = new Frame(seed, 2000).normal("x").noise(2);
      frame.like("gappy", "x", 0.97).like("whole", "x", 0.95);
      frame.target(ModelKind.LOGISTIC, i -> 1.5 * frame.at("x", i));
      for (String name : List.of("x", "gappy")) {
        erase(frame, name, i -> frame.y[i] == 1 && frame.random.nextDouble() < 0.8);
      }
      assertThat(likeliest(frame.fit(quick(ModelKind.LOGISTIC)))).hasSize(1);
    }
  }

  @Test
  void aSignalThatOwesAPartToEachOfTwoHiddenCausesIsNoted() {
    List<Model> misled =
        IntStream.rangeClosed(1, 20)
            .mapToObj(seed -> twoHiddenCauses(seed, 0.95).fit(quick(ModelKind.LOGISTIC)))
            .filter(model -> likeliest(model).contains("c"))
            .toList();
    assertThat(misled)
        .allSatisfy(model -> assertThat(model.notes()).anyMatch(note -> note.contains("'c' for '")))
        .anySatisfy(
            model ->
                assertThat(model.notes())
                    .anyMatch(
                        note -> note.contains("'c' for 'a'") && note.contains("'c' for 'b'")));
  }

  @Test
  void decidingAnotherAttributesGapsDoesNotHideThatNote() {
    Frame frame = new Frame(21, 900).normal("x", "w").noise(4);
    frame.add("c", i -> 0.6 * frame.at("x", i) + 0.8 * frame.random.nextGaussian() > 0 ? 1 : 0);
    frame.target(ModelKind.LOGISTIC, i -> 1.5 * frame.at("x", i) + 1.2 * frame.at("w", i));
    erase(frame, "x", i -> frame.y[i] == 1);
    erase(frame, "w", i -> frame.at("c", i) == 1);
    assertThat(frame.fit(quick(ModelKind.LOGISTIC)).notes())
        .anyMatch(note -> note.startsWith("The effect of 'c' may hold part"))
        .anyMatch(note -> note.contains("'c' for 'x'"));
  }

  @ParameterizedTest
  @CsvSource({"1, true", "0.5, false"})
  void aSignalThatAWholeClassLacksIsNoted(double share, boolean isNoted) {
    Frame frame = new Frame(22, 600).normal("x");
    frame.target(ModelKind.MULTINOMIAL, i -> 2 * frame.at("x", i));
    erase(frame, "x", i -> frame.y[i] == 1 && frame.random.nextDouble() < share);
    Model model = frame.fit(quick(ModelKind.MULTINOMIAL));
    assertThat(likeliest(model)).containsExactly("x");
    assertThat(model.notes().stream().anyMatch(note -> note.contains("class has no value of 'x'")))
        .isEqualTo(isNoted);
  }

  @Test
  void aModelThatPruningEmptiesDoesNotContradictItsSignals() {
    Frame frame = new Frame(23, 900).normal("x").noise(4);
    frame.target(ModelKind.LOGISTIC, i -> 1.5 * frame.at("x", i));
    erase(frame, "x", i -> frame.y[i] == 1 && frame.random.nextDouble() < 0.96);
    Model model = frame.fit(quick(ModelKind.LOGISTIC).set(Option.PRUNE, "yes"));
    assertThat(model.toString().replaceAll("\\s+", " "))
        .contains("The data supports 'x', which pruning or the model's limits leave out.")
        .contains("no signal is more likely real than not if imputed values are taken as true.");
  }

  @Test
  void aPrunedModelThatKeepsAFillerSaysWhy() {
    Frame frame = new Frame(16, 400).normal("x").like("copy", "x", 0.9);
    frame.target(ModelKind.LINEAR, i -> 3 * frame.at("x", i));
    Options.Builder options = quick(ModelKind.LINEAR).set(Option.PRUNE, "yes");
    assertThat(frame.fit(options).toString()).doesNotContain("imputed");
    erase(frame, "x", i -> i % 10 == 0);
    assertThat(frame.fit(options).toString().replaceAll("\\s+", " "))
        .contains("For this it takes imputed values as true.");
  }
}
