package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.iilasso.internal.math.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Runs several sequences of steps abreast on a few threads, the caller's among them. A judge sees
 * each step once all lanes have taken it, in order, and may end the run there. Steps taken beyond
 * that are wasted but change nothing, so the result does not depend on the threads.
 */
public final class Lockstep {
  /** Steps that a lane takes in one turn, while its data is in the processor's cache. */
  private static final int TURN = 4;

  /** A sequence of steps. One thread uses it at a time. */
  public interface Lane {
    void step(int index);

    /** Is called before the lane waits for others. */
    default void pause() {}
  }

  private final List<Lane> lanes;
  private final IntPredicate isLast;
  private final int[] taken;
  private final boolean[] busy;
  private int judged;
  private int end;
  private @Nullable Throwable failure;

  private Lockstep(List<Lane> lanes, int steps, IntPredicate isLast) {
    this.lanes = lanes;
    this.isLast = isLast;
    taken = new int[lanes.size()];
    busy = new boolean[lanes.size()];
    end = steps;
  }

  /**
   * Returns the number of steps that count.
   *
   * @param progress hears, on the calling thread, how many steps all lanes together have taken
   */
  public static int run(
      List<Lane> lanes, int steps, int threads, IntPredicate isLast, IntConsumer progress) {
    Lockstep run = new Lockstep(lanes, steps, isLast);
    List<Thread> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, lanes.size()); t++) {
      Thread helper = new Thread(() -> run.work(done -> {}), "iilasso-worker-" + t);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    run.work(progress);
    run.await(helpers);
    return run.result();
  }

  private void work(IntConsumer progress) {
    try {
      for (int lane = claim(); lane >= 0; lane = claim()) {
        int next = position(lane);
        for (int left = TURN; left > 0 && next >= 0; left--) {
          Interrupts.poll();
          lanes.get(lane).step(next);
          next = advance(lane);
          progress.accept(total());
        }
        if (lanes.size() > 1) {
          lanes.get(lane).pause();
        }
        release(lane);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(Interrupts.cancelled());
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Returns the idle lane that is furthest behind, or -1 when all is done. */
  private synchronized int claim() throws InterruptedException {
    while (failure == null && judged < end) {
      int best = -1;
      for (int lane = 0; lane < taken.length; lane++) {
        if (!busy[lane]
            && taken[lane] < Math.min(end, judged + 2 * TURN)
            && (best < 0 || taken[lane] < taken[best])) {
          best = lane;
        }
      }
      if (best >= 0) {
        busy[best] = true;
        return best;
      }
      wait();
    }
    return -1;
  }

  private synchronized int position(int lane) {
    return failure == null && taken[lane] < end ? taken[lane] : -1;
  }

  private synchronized int total() {
    return Arrays.stream(taken).sum();
  }

  private synchronized int advance(int lane) {
    taken[lane]++;
    for (int least = Arrays.stream(taken).min().orElse(0);
        judged < Math.min(least, end);
        judged++) {
      end = isLast.test(judged) ? judged + 1 : end;
      notifyAll();
    }
    return position(lane);
  }

  private synchronized void release(int lane) {
    busy[lane] = false;
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    notifyAll();
  }

  private synchronized boolean hasFailed() {
    return failure != null;
  }

  /** Leaves no helper running, even if the caller is interrupted. */
  private void await(List<Thread> helpers) {
    boolean interrupted = Thread.interrupted();
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        if (interrupted) {
          fail(Interrupts.cancelled());
        }
        if (hasFailed()) {
          helpers.forEach(Thread::interrupt);
        }
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized int result() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return end;
  }
}
