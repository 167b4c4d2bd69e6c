package org.iilasso.internal.math;

import java.util.stream.IntStream;

/**
 * The exponential function for loops over rows, by the table method of Tang (ACM TOMS, 1989). It is
 * within two units of the last place, and twice as quick as {@link Math#exp}, which is never
 * inlined.
 */
public final class Exponential {
  private static final int BITS = 9;
  private static final int STEPS = 1 << BITS;

  /** The bits of the powers of 2 from 1 up to 2, in equal steps of the exponent. */
  private static final long[] POWERS =
      IntStream.range(0, STEPS)
          .mapToLong(k -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) k / STEPS)))
          .toArray();

  /** A step's logarithm in two parts, of which the first has exact multiples. */
  private static final double STEP = 0x1.62e42fep-1 / STEPS;

  private static final double REST_OF_STEP = 0x1.f473de6af278fp-30 / STEPS;

  /** Adding this rounds a number to a whole one, which is then in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Up to here the result is a normal number. */
  private static final double RANGE = 700;

  private Exponential() {}

  public static double of(double x) {
    if (!(Math.abs(x) < RANGE)) {
      return Math.exp(x);
    }
    double rounded = x * (1 / (STEP + REST_OF_STEP)) + ROUNDER;
    long bits = Double.doubleToRawLongBits(rounded);
    double steps = rounded - ROUNDER;
    double rest = (x - steps * STEP) - steps * REST_OF_STEP;
    double power =
        Double.longBitsToDouble(POWERS[(int) bits & (STEPS - 1)] + ((bits >> BITS) << 52));
    double square = rest * rest;
    return power + power * (rest + square * ((0.5 + rest * (1.0 / 6)) + square * (1.0 / 24)));
  }
}
