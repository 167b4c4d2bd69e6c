package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.iilasso.internal.family.RowState;
import org.junit.jupiter.api.Test;

class ResidualsTest {
  /** Returns rows of equal weight and the variance 9, with some errors. */
  private static RowState rows(double... errors) {
    RowState rows = new RowState(1, errors.length);
    Arrays.setAll(rows.residual[0], i -> errors[i] / errors.length);
    Arrays.fill(rows.curvature[0], 9.0 / errors.length);
    return rows;
  }

  @Test
  void pearsonsResidualIsTheErrorOverItsDeviation() {
    assertThat(Residuals.pearson(rows(9, -3), new double[] {0.5, 0.5})).containsExactly(3, -1);
    RowState certain = new RowState(1, 1);
    assertThat(Residuals.pearson(certain, new double[] {1})).containsExactly(0);
  }

  @Test
  void normalityEndsWhereJarqueAndBerasStatisticPassesTwelve() {
    // A coin that shows 1 once in five has the skewness 1.5 and the excess kurtosis 0.25.
    double count = 12 / (1.5 * 1.5 / 6 + 0.25 * 0.25 / 24);
    double[] weights = Algebra.vector(5, i -> 0.2);
    assertThat(Residuals.lookNormal(rows(1, 0, 0, 0, 0), weights, 0.999 * count)).isTrue();
    assertThat(Residuals.lookNormal(rows(1, 0, 0, 0, 0), weights, 1.001 * count)).isFalse();
  }

  @Test
  void theSpreadIgnoresATenthAtEachEndAndClippingPullsThoseIn() {
    double[] values = {900, 1, 2, 3, 4, 5, 6, 7, 8, 9, -900};
    double spread = 8 / (2 * 1.2815516);
    assertThat(Residuals.spread(values)).isCloseTo(spread, within(0.002));
    assertThat(Residuals.clipped(values, 2))
        .containsExactly(
            new double[] {5 + 2 * spread, 1, 2, 3, 4, 5, 6, 7, 8, 9, 5 - 2 * spread},
            within(0.004));
  }

  @Test
  void normalScoresAreQuantilesOfTheWeightBelowWithTiesHalved() {
    // The quantiles of 0.9, 0.4, 0.1 and 0.7.
    assertThat(
            Residuals.normalScores(
                new double[] {70, 2, -5, 2, 3}, new double[] {0.2, 0.1, 0.2, 0.3, 0.2}))
        .containsExactly(
            new double[] {1.28155, -0.25335, -1.28155, -0.25335, 0.52440}, within(5e-4));
  }
}
