package org.iilasso.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  private static double[] products(List<double[]> columns, double[] v) {
    return columns.stream().mapToDouble(column -> Vectors.dot(column, v)).toArray();
  }

  @Property(tries = 60, seed = "1")
  void solvesWhatIsLeftAfterAppendsAndRemovals(@ForAll long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int size = 2 + random.nextInt(40);
    double[][] z = new double[size][];
    Arrays.setAll(z, j -> random.doubles(2L * size, -1, 1).toArray());
    double[] probe = random.doubles(2L * size).toArray();
    Cholesky factor = new Cholesky();
    List<double[]> present = new ArrayList<>();
    for (int next = 0; next < size; ) {
      double[][] columns = new double[1 + random.nextInt(Math.min(9, size - next))][];
      for (int q = 0; q < columns.length; q++) {
        double[] added = z[next++];
        present.add(added);
        columns[q] = products(present, added);
      }
      assertThat(factor.append(columns, columns.length)).isEqualTo(columns.length);
      if (present.size() > 1) {
        int at = random.nextInt(present.size());
        double[] half = products(present, probe);
        factor.forward(half);
        present.remove(at);
        factor.remove(at, half);
        double[] afresh = products(present, probe);
        factor.forward(afresh);
        assertThat(Arrays.copyOf(half, afresh.length)).containsExactly(afresh, within(1e-10));
      }
    }
    double[] expected = random.doubles(present.size()).toArray();
    double[] combined = new double[2 * size];
    Vectors.combine(
        combined, expected, present.toArray(double[][]::new), expected.length, combined.length);
    double[] x = products(present, combined);
    factor.solve(x);
    assertThat(x).containsExactly(expected, within(1e-10));
  }

  @Test
  void aFailedAppendGivesADirectionOfNegativeCurvature() {
    Cholesky factor = new Cholesky();
    double[][] columns = {{4}, {4, 3}, {0, 0, 1}};
    assertThat(factor.append(columns, 3)).isOne();
    assertThat(columns[1]).containsExactly(-1, 1);
    assertThat(factor.pivot()).isEqualTo(-1);
  }
}
