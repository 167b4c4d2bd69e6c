package org.iilasso.internal.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.iilasso.Frame;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows are taken to belong together. */
class ClustersTest {
  private static Clusters of(Frame frame, Options.Builder options) {
    return Clusters.of(frame.spec(options).data());
  }

  private static int count(Frame frame) {
    return of(frame, Options.builder()).rows().count();
  }

  /** Row i is a copy of row i modulo the distinct ones. Few values are non-zero if it is sparse. */
  private static Frame copied(int rows, int distinct, boolean sparse) {
    Frame frame = new Frame(1, rows);
    for (int j = 0; j < (sparse ? 60 : 10); j++) {
      int column = j;
      double[] x = frame.random.doubles(distinct, -1, 1).toArray();
      frame.add("x" + j, i -> !sparse || i % distinct == column / 3 ? x[i % distinct] : 0);
    }
    return frame.target(i -> 1);
  }

  @Test
  void aPartitionNumbersItsGroupsByTheirFirstRows() {
    Partition groups = Partition.byValue(new double[] {7, 0.0, 7, -0.0, 3, 7});
    assertThat(groups.sizes()).containsExactly(3, 2, 1);
    assertThat(groups.sums(new double[] {1, 2, 4, 8, 16, 32})).containsExactly(37, 10, 16);
    assertThat(groups.restrictedTo(new int[] {1, 2, 3}).sizes()).containsExactly(2, 1);
    assertThat(Partition.single(5).restrictedTo(new int[] {1, 4}).sizes()).containsExactly(1, 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void copiesOfMeasurementsAreClusters(boolean sparse) {
    Clusters clusters = of(copied(50, 20, sparse), Options.builder());
    assertThat(clusters.reason()).isEqualTo(Clusters.Reason.COPIES);
    assertThat(IntStream.range(0, 50).map(clusters.rows()::of).toArray())
        .containsExactly(IntStream.range(0, 50).map(i -> i % 20).toArray());
  }

  @ParameterizedTest
  @CsvSource({"20, 10, 10", "18, 9, 18", "48, 12, 12", "49, 12, 49", "21, 20, 20", "20, 20, 20"})
  void dataWithOnlyAFewPossibleRowsHasNoCopies(int rows, int distinct, int expected) {
    Clusters clusters = of(copied(rows, distinct, false), Options.builder());
    assertThat(clusters.rows().count()).isEqualTo(expected);
    assertThat(clusters.reason())
        .isEqualTo(expected < rows ? Clusters.Reason.COPIES : Clusters.Reason.NONE);
  }

  @Test
  void aRowThatDiffersInItsTargetItsLastColumnOrTheOrderOfItsValuesIsNoCopy() {
    Frame frame = copied(40, 20, false);
    frame.y[20] = 2;
    frame.column("x9")[21]++;
    frame.column("x0")[22] = frame.at("x1", 2);
    frame.column("x1")[22] = frame.at("x0", 2);
    assertThat(count(frame)).isEqualTo(23);
  }

  /** Of 100 rows with values that each a tenth has, 100 / 10^columns are like any one by chance. */
  @ParameterizedTest
  @CsvSource({"3, 0, 100", "5, 0, 50", "3, 10, 100", "5, 10, 50"})
  void equalRowsAreCopiesOnlyIfChanceWouldSeldomGiveThem(int columns, int labels, int expected) {
    Frame frame = new Frame(1, 100);
    for (int j = 0; j < columns; j++) {
      int step = j;
      frame.add("x" + j, i -> (i + step * (i % 50 / 10)) % 10, Frame.names("l", labels));
    }
    assertThat(count(frame.target(i -> 1))).isEqualTo(expected);
  }

  @Test
  void subjectsComeBeforeCopiesAndTimeOrderHasNone() {
    Frame frame = copied(40, 20, false).add("id", i -> i % 4);
    Clusters subjects = of(frame, Options.builder().subject("id"));
    assertThat(subjects.reason()).isEqualTo(Clusters.Reason.SUBJECTS);
    assertThat(subjects.rows().sizes()).containsExactly(10, 10, 10, 10);
    assertThat(of(frame, Options.builder().time("id")).reason()).isEqualTo(Clusters.Reason.NONE);
  }
}
