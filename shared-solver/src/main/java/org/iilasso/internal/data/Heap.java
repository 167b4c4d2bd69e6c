package org.iilasso.internal.data;

import java.util.Locale;

/** Refuses data that cannot fit, before any long work, and sizes the caches. */
public final class Heap {
  private static final long MEGABYTE = 1 << 20;
  private static final long LARGEST_CACHE = 1024 * MEGABYTE;

  private Heap() {}

  /** Throws if the heap has no room for so many more bytes. */
  public static void require(long bytes, int rows, int features) {
    if (bytes <= free()) {
      return;
    }
    // Garbage counts as used, so collect it before refusing.
    System.gc();
    long free = free();
    if (bytes > free) {
      long limit = Runtime.getRuntime().maxMemory();
      long advice = (limit - free + bytes) * 3 / 2 / MEGABYTE + 64;
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "Not enough memory: %,d rows by %,d features need about %,d MB more, but only %,d MB"
                  + " of the %,d MB heap are free. Start Java with -Xmx%dm or more.",
              rows,
              features,
              bytes / MEGABYTE + 1,
              free / MEGABYTE,
              limit / MEGABYTE,
              advice));
    }
  }

  /**
   * Returns the bytes that one fit's caches may take, allowing for the caller's own copy of the
   * data.
   */
  public static long cacheBudget(long fixedBytes) {
    long spare = Runtime.getRuntime().maxMemory() - 2 * fixedBytes;
    return Math.max(4 * MEGABYTE, Math.min(LARGEST_CACHE, spare / 3));
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
