package org.iilasso.weka;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Runs the solver as Weka expects of a learner: Stop ends it with a plain {@link
 * InterruptedException}.
 */
public final class Stoppable {
  private Stoppable() {}

  public static <T> T call(Supplier<T> work) throws InterruptedException {
    try {
      return work.get();
    } catch (CancellationException e) {
      // The exception takes over from the interrupt flag, as it does after sleep().
      Thread.interrupted();
      InterruptedException stopped = new InterruptedException("Training was stopped.");
      stopped.initCause(e);
      throw stopped;
    }
  }
}
