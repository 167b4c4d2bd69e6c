package org.iilasso.internal.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardSplitsTest {
  private static double[] digits(String text) {
    return text.chars().mapToDouble(c -> c - '0').toArray();
  }

  /** The blocks are the times of the held-out rows of each split. */
  @ParameterizedTest
  @CsvSource({
    "87654321, 3, 43 65 87",
    "11111123, 2, 2 3",
    "111111234, 2, 234",
    "11111111234, 2, 234",
    "122222234, 2, 22222234",
    "111222334455, 3, 222 33 4455",
    "1111, 3, ''",
    "123, 0, ''"
  })
  void blocksAreAsEvenAsEqualTimesAllowAndFollowTheirTrainingRows(
      String text, int folds, String blocks) {
    double[] times = digits(text);
    List<Split> splits = ForwardSplits.of(times, folds);
    assertThat(
            splits.stream()
                .map(
                    split ->
                        Arrays.stream(split.heldOut)
                            .mapToObj(i -> text.substring(i, i + 1))
                            .collect(Collectors.joining()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(blocks);
    for (Split split : splits) {
      double first = Arrays.stream(split.heldOut).mapToDouble(i -> times[i]).min().orElseThrow();
      assertThat(split.training)
          .containsExactly(
              IntStream.range(0, times.length).filter(i -> times[i] < first).toArray());
    }
  }

  @Test
  void heldOutSubjectsLeaveTheTrainingRowsIfHalfOfThoseRemain() {
    List<Split> splits = ForwardSplits.of(digits("111122"), 1);
    Split apart =
        ForwardSplits.apart(splits, Partition.byValue(digits("123424"))).orElseThrow().get(0);
    assertThat(apart.training).containsExactly(0, 2);
    assertThat(apart.heldOut).containsExactly(4, 5);
    assertThat(ForwardSplits.apart(splits, Partition.byValue(digits("122424")))).isEmpty();
  }
}
