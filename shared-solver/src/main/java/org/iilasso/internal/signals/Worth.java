package org.iilasso.internal.signals;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The share of the target's variation that some rows have. It tells what they can show, where their
 * number does not: a thousand rows with ten cases among them are worth little.
 */
final class Worth {
  private final Weighing weighing;
  private final Map<Key, Double> known = new HashMap<>();
  private @Nullable Baseline empty;

  private record Key(BitSet positions, int vector) {}

  Worth(Weighing weighing) {
    this.weighing = weighing;
  }

  /** Returns that of the rows at other positions than some. It is at least that of one row. */
  double beside(BitSet positions, int vector) {
    return Math.max(
        1.0 / weighing.design.training().size(),
        variation(positions, vector) / (variation(new BitSet(), vector) + Double.MIN_NORMAL));
  }

  private double variation(BitSet positions, int vector) {
    Baseline fit = empty == null ? Baseline.of(weighing, List.of()) : empty;
    empty = fit;
    return known.computeIfAbsent(
        new Key(positions, vector), key -> new SomeRows(fit, vector, positions).unexplained());
  }
}
