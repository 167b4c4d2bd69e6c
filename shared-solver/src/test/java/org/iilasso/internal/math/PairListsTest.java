package org.iilasso.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PairListsTest {
  @Property(tries = 40, seed = "1")
  void holdsWhatAFullMatrixDoesAsItGrows(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] full = new double[30][30];
    PairLists lists = new PairLists();
    for (int size = 0; size < full.length; ) {
      for (int end = Math.min(full.length, size + random.nextInt(5)); size < end; size++) {
        for (int other = 0; other < size; other++) {
          if (random.nextInt(4) == 0) {
            full[size][other] = random.nextDouble(-1, 1);
            full[other][size] = full[size][other];
            lists.link(size, other, full[size][other]);
          }
        }
      }
      lists.pack(size);
      for (int v = 0; v < size; v++) {
        double[] row = full[v].clone();
        lists.addRow(v, -1, row);
        assertThat(row).containsOnly(0);
        int other = random.nextInt(size);
        assertThat(lists.between(v, other)).isEqualTo(full[v][other]);
      }
    }
  }
}
