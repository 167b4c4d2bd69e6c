package org.iilasso.internal.split;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Study;

/** What a bootstrap draws: whole clusters, joined at random so that their number is bounded. */
public final class Batches {
  private static final int MOST = 250;

  /** Rows that are close in time are not independent, so they are drawn in so many blocks. */
  private static final int BLOCKS = 22;

  private Batches() {}

  public static Partition of(Study study, Partition clusters) {
    long[] keys = new long[clusters.rows()];
    if (study.times.length > 0 && study.subjects.length == 0) {
      // Rows of one time are cut too, as a few times would leave nothing to resample.
      List<Integer> order =
          IntStream.range(0, keys.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> study.times[i]))
              .toList();
      for (int t = 0; t < keys.length; t++) {
        keys[order.get(t)] = (long) BLOCKS * t / keys.length;
      }
    } else {
      List<Integer> places =
          IntStream.range(0, clusters.count()).boxed().collect(Collectors.toList());
      Collections.shuffle(places, new Random(1));
      Arrays.setAll(keys, i -> places.get(clusters.of(i)) % MOST);
    }
    return Partition.byKey(keys);
  }
}
