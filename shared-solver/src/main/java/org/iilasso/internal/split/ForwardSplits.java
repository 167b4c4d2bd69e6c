package org.iilasso.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Forward validation: the rows are cut into blocks in time order, and each block but the first is
 * predicted from the earlier ones.
 */
public final class ForwardSplits {
  private ForwardSplits() {}

  /** Returns up to so many splits. Equal times stay in one block, so there may be fewer. */
  public static List<Split> of(double[] times, int folds) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    double[] distinct = Arrays.stream(sorted).distinct().toArray();
    // Each block starts with the time of the row at which an even cut would start it.
    double[] starts =
        distinct.length <= folds + 1L
            ? Arrays.copyOfRange(distinct, 1, distinct.length)
            : IntStream.rangeClosed(1, folds)
                .mapToDouble(k -> sorted[(int) ((long) k * times.length / (folds + 1))])
                .filter(start -> start > sorted[0])
                .distinct()
                .toArray();
    if (starts.length == 0 && folds > 0 && distinct.length > 1) {
      starts = new double[] {distinct[1]};
    }
    List<Split> splits = new ArrayList<>();
    for (int k = 0; k < starts.length; k++) {
      double from = starts[k];
      double to = k + 1 < starts.length ? starts[k + 1] : Double.POSITIVE_INFINITY;
      splits.add(
          new Split(
              rows(times, time -> time < from), rows(times, time -> time >= from && time < to)));
    }
    return splits;
  }

  /**
   * Takes each split's held-out subjects out of its training rows, unless that leaves some split
   * with under half of them.
   */
  public static Optional<List<Split>> apart(List<Split> splits, Partition subjects) {
    List<Split> apart = new ArrayList<>();
    for (Split split : splits) {
      BitSet heldOut = new BitSet();
      Arrays.stream(split.heldOut).map(subjects::of).forEach(heldOut::set);
      int[] training =
          Arrays.stream(split.training).filter(i -> !heldOut.get(subjects.of(i))).toArray();
      if (2 * training.length < split.training.length) {
        return Optional.empty();
      }
      apart.add(new Split(training, split.heldOut));
    }
    return Optional.of(apart);
  }

  private static int[] rows(double[] times, DoublePredicate chosen) {
    return IntStream.range(0, times.length).filter(i -> chosen.test(times[i])).toArray();
  }
}
