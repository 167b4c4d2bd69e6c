package org.iilasso.internal.data;

import java.util.Locale;
import java.util.function.Supplier;

/** Turns a lack of memory into a refusal that says how large a heap is needed. */
public final class Heap {
  private static final long MEGABYTE = 1 << 20;

  private Heap() {}

  /**
   * Does some work, unless it cannot fit. What is in use cannot be told from garbage without a
   * collection, so only what exceeds the whole heap is refused at once, and the rest when an
   * allocation fails.
   *
   * @param least the bytes that the work is sure to need
   * @param most the bytes that it may need
   */
  public static <T> T guard(long least, long most, int rows, int features, Supplier<T> work) {
    long limit = Runtime.getRuntime().maxMemory();
    if (least > limit) {
      throw refusal(most, 2 * most, rows, features);
    }
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      IllegalArgumentException refusal =
          refusal(most, Math.max(2 * limit, limit + 2 * most), rows, features);
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static IllegalArgumentException refusal(long bytes, long advice, int rows, int features) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "Not enough memory: %,d rows by %,d features need about %,d MB beside what else is in"
                + " the %,d MB heap. Start Java with -Xmx%dm or more.",
            rows,
            features,
            bytes / MEGABYTE + 1,
            Runtime.getRuntime().maxMemory() / MEGABYTE,
            advice / MEGABYTE + 64));
  }
}
