package org.iilasso.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {
  private static double lastPlaces(double x) {
    return Math.abs(Exponential.of(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-3, 2, 40, 709})
  void agreesWithTheLibraryToTwoUnitsOfTheLastPlace(double range) {
    assertThat(
            new SplittableRandom(1)
                .doubles(50_000, -range, range)
                .map(ExponentialTest::lastPlaces)
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(2);
  }

  @Test
  void keepsTheExactAndTheSpecialValues() {
    assertThat(Exponential.of(0)).isEqualTo(1);
    assertThat(Exponential.of(-740)).isEqualTo(Math.exp(-740));
    assertThat(Exponential.of(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(Exponential.of(710)).isInfinite();
    assertThat(Exponential.of(Double.NaN)).isNaN();
  }
}
