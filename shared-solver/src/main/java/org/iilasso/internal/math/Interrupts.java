package org.iilasso.internal.math;

import java.util.concurrent.CancellationException;

/** Cancellation: every long loop polls its own thread's interrupt flag. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread was interrupted, leaving the flag set. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  public static CancellationException cancelled() {
    return new CancellationException("The fit was interrupted.");
  }
}
