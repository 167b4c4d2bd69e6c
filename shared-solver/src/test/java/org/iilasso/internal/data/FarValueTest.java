package org.iilasso.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FarValueTest {
  @Test
  void aCodeIsTwoOrMoreNines() {
    assertThat(IntStream.range(-1000, 1_000_001).filter(FarValue::isCode).toArray())
        .containsExactly(-999, -99, 99, 999, 9999, 99_999, 999_999);
    assertThat(FarValue.isCode(99.5)).isFalse();
    assertThat(FarValue.isCode(Double.NaN)).isFalse();
  }
}
