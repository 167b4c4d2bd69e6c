package org.iilasso.internal.design;

import java.util.function.Supplier;
import org.iilasso.internal.data.Heap;
import org.iilasso.internal.data.Observations;

/**
 * Shares out the heap for one fit: the data, each split's design, each running thread's solvers,
 * and what is left for caches. A small heap gets fewer threads and smaller caches, and the same
 * model.
 */
public final class Memory {
  /** With less than this the caches thrash, and with more than the largest they gain nothing. */
  private static final long LEAST_CACHE = 4L << 20;

  private static final long LARGEST_CACHE = 1L << 30;

  /** Caches pay up to this, the data's own size or the folds' Gram matrices, whichever is most. */
  private static final long USUAL_CACHE = 256L << 20;

  /** A design's means, scales, weights and error bounds, for each feature and each row. */
  private static final long DESIGN_BYTES = 48;

  /** One solver's predictors, residuals and curvature, for each row and coefficient vector. */
  private static final long ROW_STATE_BYTES = 56;

  /**
   * One solver's Hessian, Cholesky factor and similarities, with room to grow, for each pair of
   * members.
   */
  private static final long PAIR_BYTES = 38;

  /** The Lasso's solver, the one that climbs the ladder, and a copy while that is compacted. */
  private static final int SOLVERS = 3;

  /** Beyond about this many members a solver keeps no matrix over them. */
  private static final int MATRIX_MEMBERS = 2500;

  private final Observations data;
  private final long least;
  private final long most;
  private final int threads;
  private final Budget budget;

  /** Plans for so many designs and coefficient vectors, on at most so many threads. */
  public Memory(Observations data, int designs, int vectors, int mostThreads) {
    this.data = data;
    long heap = Runtime.getRuntime().maxMemory();
    long gram = Regime.of(data.matrix).hasGram() ? 8L * data.features() * data.features() : 0;
    long resident =
        data.matrix.bytes()
            + gram
            + designs * DESIGN_BYTES * (data.features() + (long) data.rows());
    long rowState = ROW_STATE_BYTES * data.rows() * vectors;
    long members =
        Math.min(MATRIX_MEMBERS, Math.min((long) data.features() * vectors, 2L * data.rows()));
    long perThread = gram + SOLVERS * rowState + (SOLVERS - 1) * PAIR_BYTES * members * members;
    // The caller holds a copy of the data too.
    long spare = heap - resident - data.matrix.bytes();
    threads =
        (int) Math.max(1, Math.min(Math.min(designs, mostThreads), spare * 3 / 4 / perThread));
    long useful =
        Math.min(
            LARGEST_CACHE, Math.max(USUAL_CACHE, Math.max(data.matrix.bytes(), designs * gram)));
    long caches = Math.max(LEAST_CACHE, Math.min(useful, (spare - threads * perThread) / 3));
    budget = new Budget(caches / threads, caches / designs);
    least = resident + rowState;
    most = resident + perThread;
  }

  /** Returns how many threads the heap has room for. */
  public int threads() {
    return threads;
  }

  public Budget budget() {
    return budget;
  }

  /** Does the fit, or refuses it with the heap size that it needs. */
  public <T> T guard(Supplier<T> fit) {
    return Heap.guard(least, most, data.rows(), data.features(), fit);
  }
}
