package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No finding rests on two rows. */
class InfluenceTest {
  private static Influence influence(Scales scales, Baseline without) {
    return new Influence(without, scales.block("a"), without.with(scales.block("a")));
  }

  /** The first two rows lie far out in both the feature and the target. */
  @ParameterizedTest
  @CsvSource({"3, 0", "6, 0", "12, 0", "30, 0", "6, -0.5", "30, 0.3", "30, 2"})
  void theOtherRowsMustShowMoreAsTheShareOfTwoGrows(double far, double slope) {
    Frame frame = new Frame(1, 40).normal("a");
    frame.target(ModelKind.LINEAR, i -> slope * frame.at("a", i));
    for (int i = 0; i < 2; i++) {
      frame.column("a")[i] = far;
      frame.y[i] = far;
    }
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    double[] x = scales.standardised("a")[0];
    double[] y = Algebra.standardised(frame.y);
    double share = (x[0] * y[0] + x[1] * y[1]) / Algebra.dot(x, y);
    double correlation =
        Algebra.dot(
                Algebra.standardised(Arrays.copyOfRange(x, 2, 40)),
                Algebra.standardised(Arrays.copyOfRange(y, 2, 40)))
            / 38;
    double statistic = -38 * Math.signum(correlation) * Math.log(1 - correlation * correlation);
    double growth = Math.max(0, Math.min(1, (share - 0.8) / 0.17));
    double shortfall = 2.7 + growth * (9 + 2 * Math.log(5) - 2.7) - statistic;
    assertThat(influence(scales, scales.given()).mostLogOdds(5))
        .isCloseTo(
            shortfall > 0 ? Math.log(9) - shortfall : Double.POSITIVE_INFINITY, within(1e-6));
  }

  /** Where n rows agree equally the statistic is n, and must pass 2 * (log(attributes) + 8). */
  @ParameterizedTest
  @CsvSource({"18, 18, false", "20, 20, true", "40, 19, true", "40, 18, false"})
  void evidenceIsBroadIfEnoughIndependentRowsAgree(int rows, double count, boolean broad) {
    Frame frame = new Frame(1, rows).add("a", i -> i % 2).noise(2).target(i -> i % 2);
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    Influence influence = influence(scales, scales.given().exact(count));
    assertThat(influence.isBroad()).isEqualTo(broad);
    assertThat(influence.mostLogOdds(1)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void aBlockOfTwoLabelsNeedsTwiceTheMarginAndNoCreditGoesToTheOthers() {
    // All rows agree equally, and 32 of them pass 2 * (log(2) + 8) but not 2 * (log(2) + 16).
    Frame frame =
        new Frame(1, 32)
            .add("a", i -> i % 2)
            .add("other", i -> Algebra.wave(4, i))
            .target(i -> i % 2 + 9 * Algebra.wave(4, i));
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    assertThat(influence(scales, scales.given("other")).isBroad()).isTrue();
    Scales labels =
        new Scales(
            new Frame(1, 32)
                .add("a", i -> i % 4 == 3 ? 2 : i % 2, "p", "q", "r")
                .normal("other")
                .target(i -> i % 2),
            ModelKind.LINEAR);
    assertThat(influence(labels, labels.given()).isBroad()).isFalse();
  }
}
