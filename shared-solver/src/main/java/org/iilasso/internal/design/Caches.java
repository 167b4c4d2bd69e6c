package org.iilasso.internal.design;

import java.util.ArrayList;
import java.util.List;

/**
 * Owns all that one design keeps only to save time, and shares its {@link Budget} out. What a
 * solver needs lives with that solver, and is counted by {@link Memory}.
 */
public final class Caches {
  /** What is cached, with its share of the budget. No fit uses all kinds at once. */
  public enum Kind {
    TRAINING_COLUMNS(0.25),
    HELD_OUT_COLUMNS(0.125),
    SIMILARITY_COLUMNS(0.5),
    SIMILARITY_SUMS(0.125),
    SIMILARITY_PAIRS(0.25),
    GRADIENTS(0.25),
    GRAM(1);

    private final double share;

    Kind(double share) {
      this.share = share;
    }
  }

  private record Owned(Kind kind, ColumnCache<?> cache) {}

  private final Budget budget;
  private final int features;
  private final List<Owned> owned = new ArrayList<>();
  private double[] zeros = new double[0];

  Caches(Budget budget, int features) {
    this.budget = budget;
    this.features = features;
  }

  public Budget budget() {
    return budget;
  }

  /** Returns a new cache, which shrinks whenever the design waits its turn. */
  public <T> ColumnCache<T> create(Kind kind) {
    ColumnCache<T> cache = new ColumnCache<>(features, running(kind));
    owned.add(new Owned(kind, cache));
    return cache;
  }

  /** Returns the bytes for one kind while a thread works on the design. */
  public long running(Kind kind) {
    return (long) (kind.share * budget.running());
  }

  /** Returns the bytes that one kind may keep at all times. */
  public long lasting(Kind kind) {
    return (long) (kind.share * budget.paused());
  }

  /** Lends a zero for each feature, which the borrower must leave as zeros. */
  double[] zeros() {
    zeros = zeros.length == features ? zeros : new double[features];
    return zeros;
  }

  /** Forgets everything, for a design that will not be needed soon. */
  public void clear() {
    owned.forEach(each -> each.cache.trim(0));
  }

  /** Shrinks everything to what the design may keep while others run. */
  public void shrink() {
    owned.forEach(each -> each.cache.trim(lasting(each.kind)));
    zeros = new double[0];
  }
}
