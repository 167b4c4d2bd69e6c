package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The findings for a model that selects given features. */
class SupportTest {
  private static Map<String, Finding> findings(Scales scales, String... selected) {
    return Support.of(scales.weighing.training, scales.selecting(selected), scales.clusters)
        .stream()
        .collect(Collectors.toMap(finding -> scales.name(finding.attribute()), finding -> finding));
  }

  private static List<String> candidates(Scales scales, Finding finding) {
    return finding.candidates().stream()
        .map(candidate -> scales.name(candidate.attribute()))
        .toList();
  }

  private static double probability(Scales scales, List<String> given, String... rivals) {
    double odds =
        Arrays.stream(scales.given(given.toArray(String[]::new)).logFactors(scales.blocks(rivals)))
                .map(Math::exp)
                .sum()
            / scales.weighing.schema.attributes().size();
    return odds / (1 + odds);
  }

  @Test
  void aSignalGoesByItsClosestSelectedFeatureOrElseByItself() {
    Frame frame =
        new Frame(1, 200)
            .normal("a", "b")
            .like("near", "a", 0.9)
            .like("far", "a", -0.65)
            .add("id", i -> i, Frame.names("i", 200));
    Scales scales =
        new Scales(
            frame.target(ModelKind.LINEAR, i -> frame.at("a", i) + frame.at("b", i)),
            ModelKind.LINEAR);
    Map<String, Finding> findings = findings(scales, "far", "near", "id");
    assertThat(findings).containsOnlyKeys("near", "far", "b", "id");
    assertThat(candidates(scales, findings.get("near"))).containsExactly("a");
    assertThat(findings.get("near").candidates().get(0).correlation()).isCloseTo(0.9, within(0.05));
    assertThat(findings.get("near").estimates())
        .extracting(Finding.Estimate::feature)
        .containsExactly(scales.feature("a"));
    assertThat(findings.get("near").isSelected()).isTrue();
    assertThat(findings.get("b").isSelected()).isFalse();
    assertThat(findings.get("far").support()).isLessThan(0.5);
    assertThat(findings.get("far").estimates()).isEmpty();
    assertThat(candidates(scales, findings.get("far"))).doesNotContain("a");
    assertThat(findings.get("id").support()).isZero();
    assertThat(findings(scales, "near", "a").get("a").support()).isGreaterThan(0.99);
  }

  @Test
  void anUncertainSignalIsAllowedForInTheRestAndInTheEffects() {
    Frame frame =
        new Frame(1, 64)
            .add("sure", i -> Algebra.wave(1, i))
            .add("maybe", i -> Algebra.wave(2, i) + 0.3 * Algebra.wave(1, i))
            .add("echo", i -> Algebra.wave(2, i) + Algebra.wave(4, i))
            .add("weak", i -> Algebra.wave(8, i));
    frame.target(
        i ->
            Algebra.wave(1, i)
                + 0.41 * Algebra.wave(2, i)
                + 0.25 * Algebra.wave(8, i)
                + Algebra.wave(16, i));
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    Map<String, Finding> findings = findings(scales, "weak", "sure", "maybe");
    assertThat(findings.get("maybe").support())
        .isBetween(0.5, 0.9)
        .isCloseTo(probability(scales, List.of("sure"), "maybe", "echo"), within(1e-9));
    assertThat(findings.get("weak").support())
        .isCloseTo(probability(scales, List.of("sure", "maybe"), "weak"), within(1e-9));
    assertThat(
            findings.get("sure").estimates().get(0).value()
                * scales.weighing.training.spec.response.scale)
        .isCloseTo(1 - 0.3 * 0.41, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 1"})
  void threeRowsAreTheFewestThatAreWeighed(int rows, int expected) {
    assertThat(
            findings(
                new Scales(new Frame(1, rows).normal("a").target(i -> i), ModelKind.LINEAR), "a"))
        .hasSize(expected);
  }

  @Test
  void anUnpenalisedFeatureHasNoFinding() {
    Frame frame = new Frame(1, 40).normal("a", "b");
    frame.target(ModelKind.LINEAR, i -> frame.at("a", i) + frame.at("b", i));
    assertThat(
            findings(
                new Scales(frame, Options.builder().penaltyFactors(Map.of("a", 0.0))), "a", "b"))
        .containsOnlyKeys("b");
  }

  @Test
  void onlyTheThreeHundredLargestAreWeighed() {
    Frame frame = new Frame(1, 12).noise(302).normal("other");
    Scales scales = new Scales(frame.target(i -> i % 2 + 0.1 * i), ModelKind.LINEAR);
    assertThat(findings(scales, Frame.names("n", 302)))
        .containsKeys(Frame.names("n", 300))
        .doesNotContainKeys("n300", "n301");
  }

  @Test
  void aFeatureBetweenTwoSignalsIsACandidateOfOnlyOne() {
    // Given either of a and b, their sum does exactly as well as the other.
    Frame frame =
        new Frame(1, 64)
            .add("a", i -> Algebra.wave(1, i))
            .add("b", i -> Algebra.wave(2, i))
            .add("sum", i -> Algebra.wave(1, i) + Algebra.wave(2, i));
    frame.target(i -> frame.at("a", i) - frame.at("b", i) + Algebra.wave(4, i));
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    assertThat(
            findings(scales, "a", "b").values().stream()
                .flatMap(finding -> candidates(scales, finding).stream()))
        .containsExactlyInAnyOrder("a", "b", "sum");
  }

  @Test
  void theCandidatesOfAnUncertainSignalAreNotOfferedAgain() {
    Frame frame =
        new Frame(1, 64)
            .add("maybe", i -> Algebra.wave(1, i))
            .add("echo", i -> Algebra.wave(1, i) + Algebra.wave(2, i))
            .add("other", i -> Algebra.wave(2, i));
    frame.target(i -> 0.36 * Algebra.wave(1, i) + 0.05 * Algebra.wave(2, i) + Algebra.wave(4, i));
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    Map<String, Finding> findings = findings(scales, "maybe", "other");
    assertThat(findings.get("maybe").support()).isBetween(0.5, 0.9);
    assertThat(candidates(scales, findings.get("maybe"))).containsExactly("maybe", "echo");
    assertThat(candidates(scales, findings.get("other"))).containsExactly("other");
  }
}
