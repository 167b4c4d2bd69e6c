package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ThinningTest {
  private static List<String> left(Scales scales, String... names) {
    return scales.names(Thinning.of(scales.weighing, scales.blocks(names)));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "LOGISTIC"})
  void itLeavesWhatTheOthersCannotReplace(ModelKind kind) {
    Frame frame = new Frame(1, 240).noise(8).normal("a", "b").like("twin", "a", 0.8);
    Scales scales =
        new Scales(frame.target(kind, i -> 1.5 * frame.at("a", i) - frame.at("b", i)), kind);
    assertThat(left(scales, "n0", "twin", "n1", "b", "n2", "a", "n3")).containsExactly("b", "a");
  }

  @ParameterizedTest
  @CsvSource({"0.3, false", "0.4, true"})
  void aCoefficientNeedsHalfThePriceOfTheSearch(double effect, boolean stays) {
    Frame frame =
        new Frame(1, 64)
            .noise(19)
            .add("a", i -> Algebra.wave(1, i))
            .target(i -> effect * Algebra.wave(1, i) + Algebra.wave(2, i));
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    assertThat(scales.given().logFactors(scales.blocks("a"))[0] / Math.log(20))
        .isBetween(stays ? 0.5 : 0, stays ? 1 : 0.5);
    assertThat(left(scales, "a")).hasSize(stays ? 1 : 0);
  }

  @Test
  void itLeavesTwoRowsToSpareBesideTheFixedFeatures() {
    Frame frame = new Frame(1, 8);
    IntStream.range(0, 7).forEach(j -> frame.add("x" + j, i -> Algebra.wave(j + 1, i)));
    frame.target(
        i ->
            IntStream.range(0, 7)
                .mapToDouble(j -> (j < 6 ? 1 : 1e-3) * frame.at("x" + j, i))
                .sum());
    Scales scales = new Scales(frame, Options.builder().penaltyFactors(Map.of("x0", 0.0)));
    assertThat(left(scales, "x1", "x2", "x3", "x4", "x5", "x6"))
        .containsExactly("x1", "x2", "x3", "x4", "x5");
  }

  @Test
  void anAttributeKeepsItsFirstClassesAndLeavesOneAsTheReference() {
    Frame frame = new Frame(1, 300).normal("a");
    Scales scales =
        new Scales(
            frame.target(ModelKind.MULTINOMIAL, i -> 3 * frame.at("a", i)), ModelKind.MULTINOMIAL);
    List<Block> parts = List.of(scales.block("a", 2), scales.block("a", 0), scales.block("a", 1));
    assertThat(Thinning.attributes(scales.weighing, parts, 1).get(0).vectors).containsExactly(2);
    assertThat(Thinning.of(scales.weighing, parts).get(0).vectors).containsExactly(2, 0);
  }
}
