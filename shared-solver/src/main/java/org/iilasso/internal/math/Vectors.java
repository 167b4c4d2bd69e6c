package org.iilasso.internal.math;

import java.util.Arrays;

/**
 * Vector kernels. HotSpot vectorises a loop that stores only if all its arrays share one index, and
 * never vectorises a floating-point sum; so updates take ranges, not offsets, and sums keep several
 * accumulators.
 */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Writes the products of a range of {@code v} with four vectors to {@code out[at..at+3]}. */
  public static void dot4(
      double[] v,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      int from,
      int to,
      double[] out,
      int at) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = from; i < to; i++) {
      double x = v[i];
      s0 += x * a[i];
      s1 += x * b[i];
      s2 += x * c[i];
      s3 += x * d[i];
    }
    out[at] = s0;
    out[at + 1] = s1;
    out[at + 2] = s2;
    out[at + 3] = s3;
  }

  /** Returns the sum of {@code (a[i] - centre) * b[i]}. */
  public static double centredDot(double[] a, double centre, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      s0 += (a[i] - centre) * b[i];
      s1 += (a[i + 1] - centre) * b[i + 1];
      s2 += (a[i + 2] - centre) * b[i + 2];
      s3 += (a[i + 3] - centre) * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += (a[i] - centre) * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double sum(double[] a) {
    double s0 = 0;
    double s1 = 0;
    int i = 0;
    for (; i < a.length - 1; i += 2) {
      s0 += a[i];
      s1 += a[i + 1];
    }
    return s0 + s1 + (i < a.length ? a[i] : 0);
  }

  /** Sets {@code out = a * b}, element by element. */
  public static void multiply(double[] out, double[] a, double[] b) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** Adds {@code a * x} to a range of {@code out}. */
  public static void add(double[] out, double a, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] += a * x[i];
    }
  }

  /** Adds four scaled vectors to a range of {@code out}. */
  public static void add4(
      double[] out,
      double a,
      double[] w,
      double b,
      double[] x,
      double c,
      double[] y,
      double d,
      double[] z,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
    }
  }

  /**
   * Adds {@code scales[k] * vectors[k]} for each {@code k < count} to the first {@code length}
   * entries of {@code out}.
   */
  public static void combine(
      double[] out, double[] scales, double[][] vectors, int count, int length) {
    int k = 0;
    for (; k < count - 3; k += 4) {
      add4(
          out,
          scales[k],
          vectors[k],
          scales[k + 1],
          vectors[k + 1],
          scales[k + 2],
          vectors[k + 2],
          scales[k + 3],
          vectors[k + 3],
          0,
          length);
    }
    for (; k < count; k++) {
      add(out, scales[k], vectors[k], 0, length);
    }
  }

  /**
   * Adds {@code scales[k] * vectors[k]} for each k in a range to {@code out}, in single precision.
   */
  public static void combine(float[] out, float[] scales, float[][] vectors, int from, int to) {
    int k = from;
    for (; k < to - 3; k += 4) {
      add4(
          out,
          scales[k],
          vectors[k],
          scales[k + 1],
          vectors[k + 1],
          scales[k + 2],
          vectors[k + 2],
          scales[k + 3],
          vectors[k + 3]);
    }
    for (; k < to; k++) {
      add(out, scales[k], vectors[k]);
    }
  }

  private static void add(float[] out, float a, float[] x) {
    for (int i = 0; i < out.length; i++) {
      out[i] += a * x[i];
    }
  }

  private static void add4(
      float[] out, float a, float[] w, float b, float[] x, float c, float[] y, float d, float[] z) {
    for (int i = 0; i < out.length; i++) {
      out[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
    }
  }

  /** Returns the array itself if it has room for {@code size} entries, and else a longer copy. */
  public static double[] room(double[] array, int size) {
    return array.length >= size ? array : Arrays.copyOf(array, size + size / 2 + 8);
  }

  /** Returns the array itself if it has room for {@code size} entries, and else a longer copy. */
  public static int[] room(int[] array, int size) {
    return array.length >= size ? array : Arrays.copyOf(array, size + size / 2 + 8);
  }

  /** Returns the array itself if it has room for {@code size} entries, and else a longer copy. */
  public static <T> T[] room(T[] array, int size) {
    return array.length >= size ? array : Arrays.copyOf(array, size + size / 2 + 8);
  }

  /** Returns the values at some positions, or none if there are no values. */
  public static double[] gather(double[] all, int[] positions) {
    double[] some = new double[all.length == 0 ? 0 : positions.length];
    Arrays.setAll(some, i -> all[positions[i]]);
    return some;
  }

  public static int[] concat(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Returns the logarithm of the sum of the exponentials, without overflow. */
  public static double logSumExp(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = value > largest ? value : largest;
    }
    double sum = 0;
    for (double value : values) {
      sum += Math.exp(value - largest);
    }
    return largest + Math.log(sum);
  }
}
