package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;

/** How attributes become blocks, and which are each other's rivals. */
class WeighingTest {
  private final Frame frame =
      new Frame(1, 60)
          .normal("a")
          .like("near", "a", 0.9)
          .like("opposite", "a", -0.8)
          .normal("far")
          .add("constant", i -> 1)
          .add("site", i -> i < 10 ? 0 : i < 40 ? 1 : 2, "p", "q", "r")
          .add("town", i -> i < 2 ? 0 : i < 5 ? 1 : 2, "tiny", "small", "large")
          .add("inland", i -> i >= 10 && i < 42 ? -1 : 0)
          .add("id", i -> i, Frame.names("i", 60))
          .target(i -> i % 4);

  private static List<String> features(Scales scales, Block block) {
    return Arrays.stream(block.features).mapToObj(scales.weighing.schema::name).toList();
  }

  @Test
  void labelsAreComparedWithTheCommonestUnlessSomeAreRare() {
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    assertThat(features(scales, scales.block("site"))).containsExactly("site=r", "site=p");
    assertThat(scales.weighing.reference(scales.attribute("site")))
        .isEqualTo(scales.feature("site=q"));
    assertThat(features(scales, scales.block("town"))).containsExactly("town=large", "town=small");
    assertThat(scales.block("id").features).isEmpty();
    assertThat(scales.block("constant").features).isEmpty();
  }

  @Test
  void thePriceCountsTheAttributesThatVaryAndTheSetsOfClasses() {
    Scales scales =
        new Scales(frame.target(i -> i % 5, Frame.names("c", 5)), ModelKind.MULTINOMIAL);
    assertThat(scales.weighing.logPrice(scales.block("a")))
        .isCloseTo(Math.log(8 * 5), within(1e-12));
    assertThat(scales.weighing.logPrice(scales.block("a", 0, 2, 3)))
        .isCloseTo(Math.log(8 * 10), within(1e-12));
    Block block = scales.block("site", 1, 4);
    assertThat(block.variance()).isEqualTo(1.5 * 1.5 / 2);
    Coordinates space = scales.weighing.space;
    assertThat(
            Arrays.stream(block.coordinates)
                .mapToObj(c -> scales.weighing.schema.name(space.feature(c)) + space.vector(c)))
        .containsExactlyInAnyOrder("site=r1", "site=p1", "site=r4", "site=p4");
    assertThat(Arrays.stream(space.intercepts()).map(space::vector).toArray())
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void anUnpenalisedFeatureIsInEveryFitAndNoRival() {
    Scales scales =
        new Scales(frame, Options.builder().penaltyFactors(Map.of("near", 0.0, "constant", 0.0)));
    assertThat(scales.names(scales.weighing.fixed())).containsExactly("near");
    assertThat(
            scales.names(
                new Neighbourhoods(scales.weighing).rivals(scales.block("a"), scales.set())))
        .containsExactly("a", "opposite");
  }

  @Test
  void rivalsAreTheNeighboursThatCouldTakeThePlace() {
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    Neighbourhoods neighbourhoods = new Neighbourhoods(scales.weighing);
    assertThat(scales.names(neighbourhoods.rivals(scales.block("a"), scales.set())))
        .containsExactly("a", "near", "opposite");
    assertThat(scales.names(neighbourhoods.rivals(scales.block("a"), scales.set("near"))))
        .containsExactly("a", "opposite");
    assertThat(scales.names(neighbourhoods.rivals(scales.block("town"), scales.set())))
        .contains("town")
        .doesNotContain("id");
    assertThat(scales.names(neighbourhoods.rivals(scales.block("site"), scales.set())))
        .contains("inland");
    Scales positive = new Scales(frame, Options.builder().nonNegative(true));
    assertThat(
            positive.names(
                new Neighbourhoods(positive.weighing).rivals(positive.block("a"), positive.set())))
        .containsExactly("a", "near");
  }

  @Test
  void theCorrelationWithANominalAttributeIsThatOfItsMostAlikeLabel() {
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    Neighbourhoods neighbourhoods = new Neighbourhoods(scales.weighing);
    double expected =
        Algebra.dot(
                scales.standardised("inland")[0],
                Algebra.standardised(Algebra.vector(60, i -> frame.at("site", i) == 1 ? 1 : 0)))
            / 60;
    assertThat(neighbourhoods.correlation(scales.attribute("inland"), scales.attribute("site")))
        .isNegative()
        .isCloseTo(expected, within(1e-9));
    assertThat(neighbourhoods.correlation(scales.attribute("id"), scales.attribute("id"))).isOne();
  }

  @Test
  void ofEquallyCommonLabelsTheFirstNameIsTheReference() {
    Scales scales = new Scales(frame.add("even", i -> i % 3, "z", "b", "m"), ModelKind.LINEAR);
    assertThat(features(scales, scales.block("even"))).containsExactly("even=m", "even=z");
  }
}
