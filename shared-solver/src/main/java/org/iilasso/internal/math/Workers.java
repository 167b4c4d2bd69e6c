package org.iilasso.internal.math;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs independent jobs on a few threads, the caller's among them, and leaves none running. */
public final class Workers {
  private final int jobs;
  private final IntConsumer job;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers(int jobs, IntConsumer job) {
    this.jobs = jobs;
    this.job = job;
  }

  /** Runs the jobs from 0 to {@code jobs - 1}, and throws the first failure of any. */
  public static void run(int jobs, int threads, IntConsumer job) {
    Workers workers = new Workers(jobs, job);
    List<Thread> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, jobs); t++) {
      Thread helper = new Thread(workers::work, "iilasso-worker-" + t);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    workers.work();
    workers.await(helpers);
    Throwable failure = workers.failure.get();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work() {
    try {
      for (int at = next.getAndIncrement();
          at < jobs && failure.get() == null;
          at = next.getAndIncrement()) {
        Interrupts.poll();
        job.accept(at);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void await(List<Thread> helpers) {
    boolean interrupted = Thread.interrupted();
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        if (interrupted) {
          failure.compareAndSet(null, Interrupts.cancelled());
        }
        if (failure.get() != null) {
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
}
