package org.iilasso.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.family.Measure;
import org.junit.jupiter.api.Test;

class FigureValueTest {
  private static List<List<Measure>> byFold(double... errors) {
    return Arrays.stream(errors)
        .mapToObj(error -> List.of(new Measure("error", error, 1)))
        .toList();
  }

  @Test
  void equalErrorRatesDifferByExactlyNothing() {
    assertThat(FigureValue.of(byFold(0.1, 0.2, 0), byFold(0, 0, 0.3)).get(0).difference().value())
        .isZero();
  }
}
