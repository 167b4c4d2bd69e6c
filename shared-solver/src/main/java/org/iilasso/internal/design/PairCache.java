package org.iilasso.internal.design;

/**
 * Remembers a costly symmetric function of two features, in a table of fixed size where a new pair
 * replaces an old one.
 */
public final class PairCache {
  private static final int LARGEST = 1 << 17;

  /** The function to remember. */
  public interface Source {
    double of(int first, int second);
  }

  private final Source source;

  /** Each pair's key, followed by the bits of its value. */
  private final long[] table;

  private final int shift;

  public PairCache(int features, Source source, long budget) {
    this.source = source;
    int entries =
        Integer.highestOneBit(
            (int)
                Math.max(
                    2,
                    Math.min(
                        Math.min(LARGEST, budget / 16),
                        Math.min(4L * features * features, 8192 + 8L * features))));
    table = new long[2 * entries];
    shift = Long.SIZE - Integer.numberOfTrailingZeros(entries);
  }

  public double get(int first, int second) {
    long key = (long) Math.min(first, second) << 32 | (Math.max(first, second) + 1);
    int at = 2 * (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    if (table[at] != key) {
      table[at + 1] =
          Double.doubleToRawLongBits(source.of(Math.min(first, second), Math.max(first, second)));
      table[at] = key;
    }
    return Double.longBitsToDouble(table[at + 1]);
  }
}
