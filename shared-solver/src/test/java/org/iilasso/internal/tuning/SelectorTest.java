package org.iilasso.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A point is written as its features and its loss, such as "ab=10". Its standard error is 1. */
class SelectorTest {
  private static Paths paths(Points points, int folds, String text) {
    List<List<GridPoint>> curves = new ArrayList<>();
    for (String words : text.split(" / ", -1)) {
      List<GridPoint> curve = new ArrayList<>();
      for (String word : words.split(" ", -1)) {
        String[] parts = word.split("=", -1);
        curve.add(
            points.at(
                curves.size(),
                curve.size(),
                parts[0],
                1,
                Points.score(Double.parseDouble(parts[1]), 1)));
      }
      curves.add(curve);
    }
    return new Paths(curves, folds, Ending.LAST_LAMBDA, null);
  }

  private static List<Integer> choose(Options.Builder options, int folds, String text) {
    Points points = new Points(ModelKind.LINEAR, options);
    GridPoint choice = Selector.choose(paths(points, folds, text), points.grid, points.spec);
    return List.of(choice.strength, choice.lambda);
  }

  private static Options.Builder three() {
    return Options.builder().alpha(0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "the lowest loss, MIN, =20 ab=10 / =20 ac=9 ace=9.5 / =20 a=9.1, 1, 1",
    "a tie goes to the larger lambda and alpha, MIN, a=10 ab=10 / a=10 ac=10 / a=11, 1, 0",
    "the first within an error, ONE_SE, =20 a=10 / =20 a=10.1 ac=10 ace=9 / a=9.5, 1, 2",
    "the least alike within an error, INDEPENDENT, ab=10 / ac=11 / ae=11.1, 1, 0",
    "but none larger than the Lasso's, INDEPENDENT, ab=10 / ace=10 / ade=10, 0, 0",
    "of nearly as alike the smallest, INDEPENDENT, abe=10 / ade=10 / ac=10.5, 2, 0",
    "of as small the lowest, INDEPENDENT, ab=10 / ac=10.2 / ad=10.5, 1, 0",
    "an error is bounded by that of normal noise, INDEPENDENT, ab=0.4 / ac=0.89 / ae=0.91, 1, 0"
  })
  void eachRuleChoosesAsItIsDocumented(
      String why, Selection rule, String text, int strength, int lambda) {
    assertThat(choose(three().select(rule), 10, text)).as(why).containsExactly(strength, lambda);
  }

  @Test
  void limitsRuleOutPointsWhateverTheirLoss() {
    String text = "ab=1 ace=2 ac=9 abe=1 / ab=1 / abe=1";
    assertThat(choose(three().maxCorrelation(0.5), 10, text)).containsExactly(0, 1);
    assertThat(
            choose(three().maxCorrelation(0.5).maxFeatures(2).select(Selection.ONE_SE), 10, text))
        .containsExactly(0, 2);
  }

  @Test
  void withoutFoldsTheLastAllowedPointIsKept() {
    assertThat(choose(three().maxFeatures(2), 0, "a=1 / a=1 ac=2 ace=3 / ace=1"))
        .containsExactly(1, 1);
  }

  @Test
  void theLimitThatNoPointKeepsIsNamed() {
    Options.Builder options = Options.builder().alpha(1).maxFeatures(2).maxCorrelation(0.5);
    assertThatThrownBy(() -> choose(options, 10, "a=1 / ab=1"))
        .hasMessageContainingAll("max-correlation", "penalty factors of 0");
    assertThatThrownBy(() -> choose(options.lambda(1), 10, "a=1 / ab=1"))
        .hasMessageContainingAll("max-correlation", "given lambda");
    assertThatThrownBy(() -> choose(options, 10, "a=1 / ace=1"))
        .hasMessageContaining("max-features");
  }
}
