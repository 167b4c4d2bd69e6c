package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** From any start, the search ends at the signals that the data was made with. */
class SearchTest {
  private static Frame twoSignals(ModelKind kind) {
    Frame frame = new Frame(1, 240).noise(5).normal("a", "b").like("twin", "a", 0.8);
    return frame.target(kind, i -> 1.5 * frame.at("a", i) - frame.at("b", i));
  }

  private static List<Block> found(Scales scales, List<Block> start) {
    Search search =
        new Search(scales.weighing, new Neighbourhoods(scales.weighing), start, start, false);
    List<Block> kept = search.kept().stream().map(evidence -> evidence.rivals.get(0)).toList();
    assertThat(search.kept()).allMatch(evidence -> evidence.logOdds > Math.log(9));
    assertThat(search.joint().size()).isEqualTo(Baseline.of(scales.weighing, kept).size());
    return kept;
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "LOGISTIC", "COX"})
  void noiseIsSetAsideATwinGivesWayAndWhatIsMissingIsAdded(ModelKind kind) {
    Scales scales = new Scales(twoSignals(kind), kind);
    for (String start : List.of("n0", "twin n1 n2", "twin a b")) {
      assertThat(scales.names(found(scales, scales.blocks(start.split(" ", -1)))))
          .containsExactlyInAnyOrder("a", "b");
    }
  }

  @Test
  void atMostFiftySignalsAreAdded() {
    Frame frame = new Frame(1, 128);
    for (int j = 1; j <= 53; j++) {
      int mask = 2 * j + 1;
      frame.add("x" + j, i -> Algebra.wave(mask, i));
    }
    frame.target(
        i ->
            IntStream.rangeClosed(1, 53)
                .mapToDouble(j -> Math.pow(0.9, j) * frame.at("x" + j, i))
                .sum());
    assertThat(found(new Scales(frame, ModelKind.LINEAR), List.of())).hasSize(50);
  }

  /** The feature raises the first of five classes and lowers the second. */
  private static Scales classes() {
    Frame frame = new Frame(2, 250).normal("a").like("twin", "a", 0.95).noise(2);
    return new Scales(
        frame.target(
            i -> frame.drawClass(2 * frame.at("a", i), -2 * frame.at("a", i), 0, 0, 0),
            Frame.names("c", 5)),
        ModelKind.MULTINOMIAL);
  }

  @Test
  void aSignalGainsTheClassesThatItNeedsAndLosesTheOthers() {
    Scales scales = classes();
    Function<Block, Baseline> fit = block -> Baseline.of(scales.weighing, List.of(block));
    Block few = scales.block("a", 0);
    Block right = scales.block("a", 0, 1);
    Block many = scales.block("a", 0, 1, 3);
    assertThat(ClassSets.missingPart(fit.apply(few), few).orElseThrow().vectors).containsExactly(1);
    assertThat(ClassSets.idlePart(fit.apply(many), many).orElseThrow().vectors).containsExactly(3);
    assertThat(ClassSets.missingPart(fit.apply(right), right)).isEmpty();
    assertThat(ClassSets.idlePart(fit.apply(right), right)).isEmpty();
    for (List<Block> start :
        List.of(List.of(few), List.of(many), List.of(few, scales.block("twin", 1)))) {
      assertThat(found(scales, start))
          .singleElement()
          .satisfies(
              block -> {
                assertThat(scales.name(block.attribute)).isEqualTo("a");
                assertThat(block.vectors).containsExactly(0, 1);
              });
    }
  }

  @Test
  void oneFeatureWithTwoEffectsIsPreferredToNearCopiesWithOneEach() {
    Frame frame = new Frame(2, 250).normal("a").like("twin", "a", 0.999);
    Scales scales =
        new Scales(
            frame.target(
                i -> frame.drawClass(2 * frame.at("a", i), -2 * frame.at("a", i), 0, 0),
                Frame.names("c", 4)),
            ModelKind.MULTINOMIAL);
    assertThat(found(scales, List.of(scales.block("a", 0), scales.block("twin", 1))))
        .singleElement()
        .satisfies(block -> assertThat(block.vectors).containsExactly(0, 1));
  }

  @Test
  void threeClassesKeepOneAsTheReference() {
    Frame frame = new Frame(2, 200).normal("a");
    Scales scales =
        new Scales(
            frame.target(
                i -> frame.drawClass(20 * frame.at("a", i), 20 * frame.at("a", i), 0),
                Frame.names("c", 3)),
            ModelKind.MULTINOMIAL);
    Block both = scales.block("a", 0, 1);
    assertThat(ClassSets.missingPart(Baseline.of(scales.weighing, List.of(both)), both)).isEmpty();
    Scales other =
        new Scales(
            frame.target(i -> frame.drawClass(2 * frame.at("a", i), 0, 0), Frame.names("c", 3)),
            ModelKind.MULTINOMIAL);
    assertThat(found(other, List.of(other.block("a", 0, 1))).get(0).vectors).containsExactly(0);
  }

  @Test
  void aNearCopyThatTheResidualHidesIsFoundAmongManyAttributes() {
    Frame frame = new Frame(1, 60).noise(600).normal("a", "difference");
    frame.add("copy", i -> frame.at("a", i) + 0.02 * frame.at("difference", i));
    frame.target(ModelKind.LINEAR, i -> 5 * frame.at("a", i) + 3 * frame.at("difference", i));
    Scales scales = new Scales(frame, Options.builder().ignore(List.of("difference")));
    assertThat(scales.names(found(scales, scales.blocks("a"))))
        .containsExactlyInAnyOrder("a", "copy");
  }

  @Test
  void aSelectedNeighbourhoodIsFoundThoughNoneOfItsFeaturesIsTheBest() {
    Frame frame = new Frame(1, 64).add("lone", i -> Algebra.wave(1, i));
    IntStream.range(0, 20)
        .forEach(
            k -> frame.add("copy" + k, i -> Algebra.wave(2, i) + 0.05 * Algebra.wave(4 + k, i)));
    frame.target(i -> 0.47 * Algebra.wave(1, i) + 0.46 * Algebra.wave(2, i) + Algebra.wave(32, i));
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    Neighbourhoods neighbourhoods = new Neighbourhoods(scales.weighing);
    assertThat(new Search(scales.weighing, neighbourhoods, List.of(), List.of(), false).kept())
        .isEmpty();
    assertThat(
            new Search(scales.weighing, neighbourhoods, scales.blocks("copy0"), List.of(), false)
                .kept())
        .anyMatch(evidence -> evidence.rivals.size() == 20);
  }

  @ParameterizedTest
  @CsvSource({"LINEAR, a", "POISSON, a", "POISSON, a b c n0 n1"})
  void eachSignalEndsWeighedGivenAllTheOthersWhichAreNotItsRivals(ModelKind kind, String start) {
    Frame frame = new Frame(3, 300).noise(2).normal("a", "c").like("b", "a", 0.7);
    frame.target(
        kind, i -> 1 + 0.7 * frame.at("a", i) + 0.5 * frame.at("b", i) + 0.5 * frame.at("c", i));
    Arrays.setAll(frame.y, i -> 3 * frame.y[i]);
    Scales scales = new Scales(frame, kind);
    List<Block> blocks = scales.blocks(start.split(" ", -1));
    Search search =
        new Search(scales.weighing, new Neighbourhoods(scales.weighing), blocks, blocks, false);
    Baseline all = scales.given("a", "b", "c");
    // A dispersion is estimated from the fit before it, so two routes agree only closely.
    assertThat(search.joint().dispersion()).isCloseTo(all.dispersion(), withinPercentage(1));
    assertThat(search.kept())
        .hasSize(3)
        .allSatisfy(
            evidence -> {
              assertThat(evidence.rivals).hasSize(1);
              assertThat(evidence.logOdds)
                  .isCloseTo(
                      Evidence.weigh(search.joint().without(evidence.likeliest()), evidence.rivals)
                          .logOdds,
                      withinPercentage(0.1));
            });
  }

  @ParameterizedTest
  @CsvSource({"1e-4, second", "1e-2, first"})
  void aCandidateTakesOverOnlyIfItIsClearlyLikelier(double lead, String expected) {
    Frame frame =
        new Frame(1, 64)
            .add("first", i -> Algebra.wave(1, i) + 0.1 * Algebra.wave(2, i))
            .add("second", i -> Algebra.wave(1, i) + 0.1 * Algebra.wave(3, i));
    Scales scales =
        new Scales(
            frame.target(i -> Algebra.wave(1, i) + lead * Algebra.wave(2, i) + Algebra.wave(4, i)),
            ModelKind.LINEAR);
    assertThat(scales.names(found(scales, scales.blocks("second")))).containsExactly(expected);
  }
}
