package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Notes that say what went wrong in the data, and only then. */
class OutlierNotesTest {
  private final Sample linear = Sample.reference("linear");

  private static String notes(Sample sample) {
    return String.join("\n", sample.fit(Options.builder().numLambdas(15).folds(5)).notes());
  }

  @Test
  void aCodeForMissingIsNamedWithItsRowAndColumn() {
    assertThat(notes(Sample.input("sentinel"))).contains("'x1' is -999 in row 17");
  }

  @Test
  void aRepeatedCodeIsFoundInWideDataToo() {
    Sample wide = Sample.random(1, 40, 400, 2, 1).plus("age", i -> i % 10 == 3 ? 999 : 20 + i);
    assertThat(notes(wide)).contains("'age' is 999 in row 4 and 3 other rows");
  }

  @Test
  void aWildTargetIsNamed() {
    linear.y[8] = 5000;
    assertThat(notes(linear)).contains("'y' is 5000 in row 9").containsOnlyOnce("row 9");
  }

  @Test
  void aRowThatOnlyTheModelShowsToBeWrongIsNamed() {
    Arrays.setAll(linear.y, i -> i == 11 ? -linear.x[i][1] : linear.x[i][1]);
    assertThat(notes(linear)).contains("row 12", "of the cross-validated loss");
  }

  @Test
  void aTotalsRowIsNamedOnce() {
    Sample totalled = linear.rows(IntStream.rangeClosed(0, 60).map(i -> i % 60).toArray());
    Arrays.setAll(totalled.x[60], j -> Arrays.stream(linear.x).mapToDouble(row -> row[j]).sum());
    totalled.y[60] = Arrays.stream(linear.y).sum();
    assertThat(notes(totalled))
        .contains("row 61 looks like a totals row")
        .containsOnlyOnce("row 61");
  }

  @Test
  void aRowCounterIsNamedAfterAShuffleOnlyIfItSortsTheTarget() {
    assertThat(notes(linear.plus("id", i -> 101 + i))).contains("'id' only counts the rows");
    assertThat(notes(linear.plus("rank", i -> i * 7 % 60))).doesNotContain("counts the rows");
    Sample shuffled =
        linear.plus("id", i -> Arrays.stream(linear.y).filter(y -> y < linear.y[i]).count());
    assertThat(notes(shuffled)).contains("'id' only counts the rows");
  }

  @Test
  void anyTwoValuedTargetGetsAHint() {
    Arrays.setAll(linear.y, i -> linear.y[i] > 3 ? 2 : 1);
    assertThat(notes(linear)).contains("only 1 and 2", "logistic");
  }

  @Property(tries = 20, seed = "1")
  void cleanDataGetsNoWarning(@ForAll long seed) {
    Random random = new Random(seed);
    Sample clean =
        Sample.random(seed, 60, 20, Math.floorMod(seed, 3), 1)
            .plus("rare", i -> i == 5 ? 1 : 0)
            .plus("skewed", i -> Math.exp(1.5 * random.nextGaussian()))
            .plus("count", i -> random.nextInt(4));
    assertThat(String.join("\n", clean.fit(Options.builder().alpha(1).lambda(0.1)).notes()))
        .doesNotContain("Warning");
  }
}
