package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sweep operator against solving each system afresh. */
class ProjectionTest {
  private static final double RIDGE = 0.3;

  /** Coordinate 7 is a copy of coordinate 1. */
  private final double[][] columns =
      IntStream.range(0, 8)
          .mapToObj(c -> new Random(c == 7 ? 1 : c).doubles(12, -1, 2).toArray())
          .toArray(double[][]::new);

  private final double[] y = new Random(99).doubles(12).toArray();

  private QuadraticLoss loss(double[] target) {
    return new QuadraticLoss() {
      @Override
      public double[] cross(int coordinate, int[] others) {
        return Arrays.stream(others)
            .mapToDouble(c -> Algebra.dot(columns[coordinate], columns[c]))
            .toArray();
      }

      @Override
      public double[] diagonal(int[] some) {
        return Arrays.stream(some).mapToDouble(c -> Algebra.dot(columns[c], columns[c])).toArray();
      }

      @Override
      public double[] linear(int[] some) {
        return Arrays.stream(some).mapToDouble(c -> Algebra.dot(columns[c], target)).toArray();
      }
    };
  }

  private double[][] hessian(double ridge, int... basis) {
    return Algebra.matrix(
        basis.length,
        (a, b) -> Algebra.dot(columns[basis[a]], columns[basis[b]]) + (a.equals(b) ? ridge : 0));
  }

  private double explained(int... basis) {
    double[] linear = loss(y).linear(basis);
    return Algebra.dot(linear, Algebra.times(Algebra.inverse(hessian(RIDGE, basis)), linear));
  }

  private void assertMinimum(Projection projection, double[] target, double ridge, int... basis) {
    double[] linear = loss(target).linear(basis);
    double[] expected = Algebra.times(Algebra.inverse(hessian(ridge, basis)), linear);
    assertThat(projection.basis).containsExactlyInAnyOrder(basis);
    assertThat(Arrays.stream(basis).mapToDouble(projection::coefficient).toArray())
        .containsExactly(expected, within(1e-10));
    assertThat(projection.explained).isCloseTo(Algebra.dot(expected, linear), within(1e-10));
  }

  private Projection on(double ridge, int... basis) {
    return new Projection(loss(y)).with(basis, c -> ridge);
  }

  private static Block block(int... coordinates) {
    return new Block(
        new Coordinates(null, 1, null),
        0,
        Arrays.stream(coordinates).map(c -> c - 1).toArray(),
        new int[1],
        1);
  }

  @Test
  void addingAndRemovingGiveTheMinimumOfWhatIsLeft() {
    Projection five = on(RIDGE, 3, 1, 4).with(new int[] {0, 5}, c -> RIDGE);
    assertMinimum(five, y, RIDGE, 0, 1, 3, 4, 5);
    Projection fewer = five.without(new int[] {3, 6, 4});
    assertMinimum(fewer, y, RIDGE, 0, 1, 5);
    assertThat(fewer.coefficient(3)).isZero();
    assertMinimum(fewer.with(new int[] {2}, c -> RIDGE), y, RIDGE, 0, 1, 2, 5);
    assertMinimum(five, y, RIDGE, 0, 1, 3, 4, 5);
  }

  @Test
  void aCopyIsNotAddedAndAnotherTargetReusesTheInverse() {
    Projection projection = on(0, 1, 7, 2);
    assertMinimum(projection, y, 0, 1, 2);
    assertMinimum(projection.of(loss(columns[5])), columns[5], 0, 1, 2);
  }

  @Test
  void aBlocksScoreGivesWhatItWouldAddFromOutsideOrInside() {
    List<Block> blocks =
        IntStream.range(0, 600).mapToObj(k -> k % 3 == 0 ? block(6) : block(3, 4, 5)).toList();
    Score[] scores = on(RIDGE, 1, 2).scores(blocks);
    for (int k : new int[] {0, 1, 3, 511, 512, 513, 599}) {
      int[] own = blocks.get(k).coordinates;
      int[] all = IntStream.concat(Arrays.stream(own), IntStream.of(1, 2)).toArray();
      for (Score score : List.of(scores[k], on(RIDGE, all).scoreOf(blocks.get(k), c -> RIDGE))) {
        Score.Gain gain = score.under(RIDGE);
        assertThat(gain.explained()).isCloseTo(explained(all) - explained(1, 2), within(1e-9));
        assertThat(gain.logDeterminant())
            .isCloseTo(
                Algebra.logDeterminant(hessian(RIDGE, all))
                    - Algebra.logDeterminant(hessian(RIDGE, 1, 2))
                    - own.length * Math.log(RIDGE),
                within(1e-9));
      }
    }
  }
}
