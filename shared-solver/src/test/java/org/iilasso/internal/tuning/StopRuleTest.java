package org.iilasso.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A point is written as the index of its lambda, its features, and its held-out deviance, such as
 * "10:ab:50", and then any training deviance. Its standard error is 2. Lambda falls by a factor of
 * 1.3 in 3.8 steps, of 1.5 in 5.8, of 3 in 15.7 and of 9 in 31.5. The usual last index is 99.
 */
class StopRuleTest {
  private static GridPoint point(Points points, int strength, String word) {
    String[] parts = word.split(":", -1);
    return points.at(
        strength,
        Integer.parseInt(parts[0]),
        parts[1],
        parts.length > 3 ? Double.parseDouble(parts[3]) : 40,
        Points.score(Double.parseDouble(parts[2]), 2));
  }

  /** Takes the scout's goal and last point, or nothing for no scout. */
  private static Ending check(
      ModelKind kind, Options.Builder options, String scouted, String text) {
    Points points = new Points(kind, options);
    List<List<GridPoint>> curves = new ArrayList<>();
    for (String words : text.split(" / ", -1)) {
      curves.add(
          Stream.of(words.split(" ", -1)).map(word -> point(points, curves.size(), word)).toList());
    }
    String[] ends = scouted.split(" ", -1);
    Scout scout =
        scouted.isEmpty()
            ? null
            : new Scout(
                point(points, 0, ends[0]), List.of(point(points, 0, ends[ends.length - 1])), 0);
    return new StopRule(points.spec, points.grid, scout).check(curves);
  }

  private static Ending check(Options.Builder options, String scouted, String text) {
    return check(ModelKind.LINEAR, options, scouted, text);
  }

  private static Ending gain(boolean stops) {
    return stops ? Ending.NO_GAIN : null;
  }

  @ParameterizedTest
  @CsvSource({
    "still falling, 0::90 10:a:60 30:a:50, false",
    "over an error up over a factor of 3, 0::90 10:a:50 26:a:52.5, true",
    "over a smaller factor, 0::90 10:a:50 25:a:52.5, false",
    "by just an error, 0::90 10:a:50 26:a:52, false",
    "steeply up over a factor of 1.3, 0::90 10:a:50 14:a:58.5, true",
    "over a smaller factor, 0::90 10:a:50 13:a:58.5, false",
    "less steeply, 0::90 10:a:50 14:a:58, false",
    "no better over a factor of 9, 0::90 10:a:50 42:a:50.5, true",
    "over a smaller factor, 0::90 10:a:50 41:a:50.5, false",
    "flat over a factor of 3, 0::90 10:a:50.015 20:a:50.5 26:a:50, true",
    "over a smaller factor, 0::90 5:a:60 11:a:50.015 26:a:50, false",
    "not quite flat, 0::90 10:a:50.025 26:a:50, false",
    "flat from the very start, 0::50.001 26:a:50, false",
    "a small gain at the usual end, 0::90 80:a:50.15 99:a:50, true",
    "before it, 0::90 80:a:50.15 98:a:50, false",
    "a larger gain there, 0::90 80:a:50.25 99:a:50, false",
    "a nearly exact fit that is small, 0::90 10:a:50.15 12:a:50.1 14:a:50:2, false",
    "any rise at the usual end, 0::90 80:a:60 98:a:50 99:a:50.1, true"
  })
  void aCurveEndsOnceItHasTurnedUpOrGoneFlat(String why, String curve, boolean stops) {
    assertThat(check(Options.builder().alpha(0).select(Selection.MIN), "0::90", curve))
        .as(why)
        .isEqualTo(gain(stops));
  }

  @Test
  void onlyAnAutomaticPathWithAScoutEndsByItsLoss() {
    String curve = "0::90 10:a:50 30:a:80";
    assertThat(check(Options.builder().alpha(0), "", curve)).isNull();
    assertThat(check(Options.builder().alpha(0).lambda(1, 0.5), "0::90", "0::90 1:a:90:0"))
        .isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 31:a:45:30, false",
    "0, 30:a:45:30, true",
    "1, 30:a:45:30, false",
    "1, 30:a:45:40, true",
    "1, 30:a:50:30, true",
    "1, 0::45:30, true"
  })
  void itGoesOnUntilItHasWhatTheScoutFound(double alpha, String goal, boolean stops) {
    String curve = "0::90 10:a:50 30:a:80";
    assertThat(
            check(Options.builder().alpha(alpha), goal, alpha == 0 ? curve : curve + " / " + curve))
        .isEqualTo(gain(stops));
  }

  /** The Lasso's best has two features and the loss 50, at a lambda four times the last. */
  @ParameterizedTest
  @CsvSource({
    "larger and gaining slowly, INDEPENDENT, 28:abc:55.9 30:abc:55, true",
    "larger and gaining, INDEPENDENT, 28:abc:56 30:abc:55, false",
    "good enough and hardly gaining, INDEPENDENT, 28:ac:52.15 30:ac:52, true",
    "good enough and gaining, INDEPENDENT, 28:ac:52.25 30:ac:52, false",
    "not yet good enough, INDEPENDENT, 28:ac:52.25 30:ac:52.1, false",
    "the Lasso is just good enough, INDEPENDENT, 28:abc:48.1 30:abc:48, true",
    "clearly better than the Lasso, INDEPENDENT, 28:abc:48 30:abc:47.9, false",
    "another rule, MIN, 28:abc:55.9 30:abc:55, false"
  })
  void theDefaultRuleDoesNotWaitForACurveThatItWouldNotChoose(
      String why, Selection rule, String tail, boolean stops) {
    assertThat(
            check(
                Options.builder().alpha(0, 1).select(rule),
                "0::90",
                "0::90 10:ab:50 30:abc:60 / 0::90 " + tail))
        .as(why)
        .isEqualTo(gain(stops));
  }

  @Test
  void itWaitsForOtherCurvesWhileTheLassosBestIsNear() {
    assertThat(
            check(
                Options.builder().alpha(0, 1),
                "0::90",
                "0::90 20:ab:50 30:abc:60 / 0::90 28:abc:55.9 30:abc:55"))
        .isNull();
  }

  @Test
  void itEndsOnceEveryModelHasBeenTooLargeForAWhile() {
    Options.Builder options = Options.builder().alpha(0, 1).maxFeatures(1).select(Selection.MIN);
    assertThat(check(options, "", "0::90 16:ab:50 / 0::90 10:a:60 16:ab:50"))
        .isEqualTo(Ending.BEYOND_LIMITS);
    assertThat(check(options, "0::90", "0::90 15:ab:50 / 0::90 10:a:60 15:ab:50")).isNull();
    assertThat(check(options, "0::90", "0::90 30:ab:40 / 0::90 10:a:50 30:a:60"))
        .isEqualTo(Ending.NO_GAIN);
  }

  @ParameterizedTest
  @CsvSource({"0.039, SATURATED", "0.041, OVERCONFIDENT", "9.9, OVERCONFIDENT", "10,"})
  void aClassifierEndsWhereItFitsItsTrainingRowsTooWell(double training, Ending expected) {
    assertThat(
            check(
                ModelKind.LOGISTIC,
                Options.builder().alpha(0),
                "0::90",
                "0::90 10:a:50:" + training))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"10:a:50:5, OVERCONFIDENT", "11:a:50:5,", "10:a:50:20,"})
  void theScoutJudgesTheConfidenceOfARelaxedFit(String last, Ending expected) {
    assertThat(
            check(
                ModelKind.LOGISTIC,
                Options.builder().alpha(0).relax(true),
                "0::90 " + last,
                "0::90 10:a:50:1"))
        .isEqualTo(expected);
  }
}
