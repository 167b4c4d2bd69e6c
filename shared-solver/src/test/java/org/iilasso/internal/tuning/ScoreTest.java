package org.iilasso.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.split.Partition;
import org.junit.jupiter.api.Test;

class ScoreTest {
  private static Score of(double... losses) {
    return Score.of(
        losses,
        Arrays.stream(losses).map(loss -> 1).toArray(),
        IntStream.range(0, losses.length).toArray(),
        Partition.single(losses.length));
  }

  @Test
  void foldsAddUpToTheMeanAndStandardErrorOfAllTheirRows() {
    Score score = of(1, 2);
    score.add(of(3, 4, 10));
    assertThat(score.mean()).isEqualTo(4);
    assertThat(score.standardError()).isCloseTo(Math.sqrt(12.5 / 5), within(1e-12));
    assertThat(score.worstRow()).isEqualTo(2);
    assertThat(score.worstShare()).isEqualTo(0.5);
    assertThat(score.boundedError(0.5)).isCloseTo(0.5 * 4 / Math.sqrt(5), within(1e-12));
    assertThat(score.boundedError(2)).isEqualTo(score.standardError());
  }

  @Test
  void aClusterCountsOnceWithTheWeightOfItsRows() {
    Score score =
        Score.of(
            new double[] {1, 4, 7, 9},
            new double[] {1, 2, 1, 0},
            new int[] {10, 11, 12, 13},
            Partition.byValue(new double[] {0, 0, 1, 2}));
    // The clusters have the means 3 and 7 and the weights 3 and 1, so Kish's number is 16 / 10.
    assertThat(score.mean()).isEqualTo(4);
    assertThat(score.standardError()).isCloseTo(Math.sqrt(3 / 0.6), within(1e-12));
    assertThat(score.worstRow()).isEqualTo(11);
  }

  @Test
  void tooFewRowsGiveZerosAndNeverNotANumber() {
    assertThat(of().mean()).isZero();
    assertThat(of(5).standardError()).isZero();
    assertThat(of(0, 0).worstShare()).isZero();
    assertThat(of(0, 0).worstRow()).isEqualTo(-1);
  }
}
