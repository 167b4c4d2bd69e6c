package org.iilasso.internal.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FoldsTest {
  private static double[] values(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  private static List<String> heldOut(Folds folds, int count, long seed) {
    return folds.draw(count, seed).stream().map(split -> Arrays.toString(split.heldOut)).toList();
  }

  @Test
  void eachFoldHasOneOfEveryStretchOfTheSubjectsMeans() {
    // Subject s has the mean s, from one row or two that lie far apart.
    double[] subjects = values(30, i -> i < 20 ? i : 2 * (i - 20));
    double[] y = values(30, i -> subjects[i] + (i >= 20 ? 50 : i % 2 == 0 ? -50 : 0));
    Folds folds = new Folds(Partition.byValue(subjects), y, false);
    for (Split split : folds.draw(4, 1)) {
      int[] own = Arrays.stream(split.heldOut).map(i -> (int) subjects[i]).distinct().toArray();
      assertThat(Arrays.stream(own).map(s -> s / 4).toArray()).containsExactly(0, 1, 2, 3, 4);
      assertThat(Arrays.stream(split.training).map(i -> (int) subjects[i]).toArray())
          .hasSize(30 - split.heldOut.length)
          .doesNotContain(own);
    }
    assertThat(heldOut(folds, 4, 1))
        .isEqualTo(heldOut(folds, 4, 1))
        .isNotEqualTo(heldOut(folds, 4, 2));
    assertThat(folds.draw(0, 1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void subjectsThatHaveARareClassAreSharedOutByIt(int rare) {
    // Of 24 subjects with two rows each, six have the rare class in their first or second row.
    double[] y = values(48, i -> i < 12 && i % 2 == i / 6 ? rare : (rare + 1) % 3);
    Folds folds = new Folds(Partition.byValue(values(48, i -> Math.floorDiv(i, 2))), y, true);
    for (long seed = 0; seed < 5; seed++) {
      assertThat(folds.draw(6, seed))
          .hasSize(6)
          .allSatisfy(
              split ->
                  assertThat(Arrays.stream(split.heldOut).filter(i -> y[i] == rare).count())
                      .isOne());
    }
  }

  @Test
  void theOrderOfLabelsDoesNotMatterButTheSeedDoes() {
    Folds folds = new Folds(Partition.single(20), values(20, i -> i % 3), true);
    assertThat(heldOut(folds, 4, 1))
        .isEqualTo(heldOut(new Folds(Partition.single(20), values(20, i -> 2 - i % 3), true), 4, 1))
        .isNotEqualTo(heldOut(folds, 4, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "40, 20, false, 10",
    "40, 5, false, 5",
    "40, 1, false, 3",
    "40, 1, true, 2",
    "2, 1, false, 2",
    "1, 1, false, 0"
  })
  void theSecondLargestClassLimitsTheFolds(int rows, int smaller, boolean needsTwo, int expected) {
    assertThat(
            new Folds(Partition.single(rows), values(rows, i -> i < smaller ? 1 : 0), true)
                .feasible(10, needsTwo))
        .isEqualTo(expected);
  }
}
