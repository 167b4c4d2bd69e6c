package org.iilasso.internal.design;

import org.iilasso.internal.data.Heap;
import org.iilasso.internal.data.Table;

/**
 * The bytes that one design's caches may take. Caches change speed, not results.
 *
 * @param running while a thread works on it
 * @param paused while it waits its turn
 */
public record Budget(long running, long paused) {
  /** Shares the heap among designs, of which {@code threads} run at once. */
  public static Budget share(Table table, int designs, int threads) {
    long perDesign = 48L * table.features() + 48L * table.rows();
    Heap.require(designs * perDesign, table.rows(), table.features());
    long total = Heap.cacheBudget(table.matrix.bytes() + designs * perDesign / 2);
    return new Budget(total / Math.min(designs, threads), total / designs);
  }
}
