package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A feature on a set of rows, scaled to unit variance. A full column is centred; a sparse one keeps
 * its zeros and carries its mean.
 */
public final class Column {
  /**
   * Two sparse columns whose means are below this many deviations are nearly uncorrelated unless
   * they share a row.
   */
  public static final double LIGHT = 0.15;

  private final int @Nullable [] rows;
  private final double[] values;
  private final double mean;

  Column(int @Nullable [] rows, double[] values, double mean) {
    this.rows = rows;
    this.values = values;
    this.mean = mean;
  }

  /** Returns the intercept's column. */
  public static Column ones(int length) {
    double[] values = new double[length];
    Arrays.fill(values, 1);
    return new Column(null, values, 0);
  }

  public boolean isFull() {
    return rows == null;
  }

  /** Returns the stored values. */
  public double[] values() {
    return values;
  }

  /** Returns the row of a stored value. */
  public int row(int entry) {
    return rows == null ? entry : rows[entry];
  }

  /** Returns what must be subtracted from every row to centre the column. */
  public double mean() {
    return mean;
  }

  public double dot(double[] v) {
    if (rows == null) {
      return Vectors.dot(values, v);
    }
    double sum = 0;
    for (int t = 0; t < rows.length; t++) {
      sum += values[t] * v[rows[t]];
    }
    return sum;
  }

  /** Returns the sum of {@code x * a * b}. */
  public double dot(double[] a, double[] b) {
    double sum = 0;
    for (int t = 0; t < values.length; t++) {
      int i = row(t);
      sum += values[t] * a[i] * b[i];
    }
    return sum;
  }

  /** Returns the sum of {@code x * x * weights}. */
  public double squaredNorm(double[] weights) {
    double sum = 0;
    for (int t = 0; t < values.length; t++) {
      sum += values[t] * values[t] * weights[row(t)];
    }
    return sum;
  }

  /** Adds {@code scale * x} to {@code out}. */
  public void addTo(double[] out, double scale) {
    if (rows == null) {
      Vectors.add(out, scale, values, 0, values.length);
    } else {
      for (int t = 0; t < rows.length; t++) {
        out[rows[t]] += scale * values[t];
      }
    }
  }

  /** Adds {@code scale * x * weights} to {@code out}. */
  public void addTo(double[] out, double scale, double[] weights) {
    if (rows == null) {
      for (int i = 0; i < values.length; i++) {
        out[i] += scale * values[i] * weights[i];
      }
    } else {
      for (int t = 0; t < rows.length; t++) {
        out[rows[t]] += scale * values[t] * weights[rows[t]];
      }
    }
  }

  /** Sets {@code out = x * weights}. */
  public void multiply(double[] weights, double[] out) {
    if (rows == null) {
      Vectors.multiply(out, values, weights);
    } else {
      Arrays.fill(out, 0);
      addTo(out, 1, weights);
    }
  }

  /** Returns the correlation with another column under weights that sum to 1. */
  double correlation(Column other, double[] weights) {
    if (rows == null) {
      return other.dot(values, weights);
    }
    if (other.rows == null) {
      return dot(other.values, weights);
    }
    double sum = 0;
    for (int s = 0, t = 0; s < rows.length && t < other.rows.length; ) {
      int a = rows[s];
      int b = other.rows[t];
      if (a == b) {
        sum += values[s] * other.values[t] * weights[a];
      }
      s += a <= b ? 1 : 0;
      t += b <= a ? 1 : 0;
    }
    return sum - mean * other.mean;
  }

  /** Writes the {@link #correlation} with each of some columns. */
  void correlations(Column[] others, double[] weights, double[] out) {
    int k = 0;
    while (k < others.length) {
      if (isFull() && fourFull(others, k, others.length)) {
        fourCorrelations(others, k, weights, out);
        k += 4;
      } else {
        out[k] = correlation(others[k], weights);
        k++;
      }
    }
  }

  private void fourCorrelations(Column[] others, int k, double[] weights, double[] out) {
    double[] a = others[k].values;
    double[] b = others[k + 1].values;
    double[] c = others[k + 2].values;
    double[] d = others[k + 3].values;
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int i = 0; i < values.length; i++) {
      sumA += a[i] * values[i] * weights[i];
      sumB += b[i] * values[i] * weights[i];
      sumC += c[i] * values[i] * weights[i];
      sumD += d[i] * values[i] * weights[i];
    }
    out[k] = sumA;
    out[k + 1] = sumB;
    out[k + 2] = sumC;
    out[k + 3] = sumD;
  }

  /**
   * Writes the product of {@code v} with each of the first {@code count} columns to {@code out}.
   */
  public static void dots(Column[] columns, int count, double[] v, double[] out) {
    int k = 0;
    while (k < count) {
      if (fourFull(columns, k, count)) {
        Vectors.dot4(
            v,
            columns[k].values,
            columns[k + 1].values,
            columns[k + 2].values,
            columns[k + 3].values,
            0,
            v.length,
            out,
            k);
        k += 4;
      } else {
        out[k] = columns[k].dot(v);
        k++;
      }
    }
  }

  /** Adds {@code scales[k] * columns[k]} for each {@code k < count} to {@code out}. */
  public static void combine(Column[] columns, int count, double[] scales, double[] out) {
    int k = 0;
    while (k < count) {
      if (fourFull(columns, k, count)) {
        Vectors.add4(
            out,
            scales[k],
            columns[k].values,
            scales[k + 1],
            columns[k + 1].values,
            scales[k + 2],
            columns[k + 2].values,
            scales[k + 3],
            columns[k + 3].values,
            0,
            out.length);
        k += 4;
      } else {
        columns[k].addTo(out, scales[k]);
        k++;
      }
    }
  }

  private static boolean fourFull(Column[] columns, int k, int count) {
    return k + 3 < count
        && columns[k].isFull()
        && columns[k + 1].isFull()
        && columns[k + 2].isFull()
        && columns[k + 3].isFull();
  }

  /** Returns the value in each of so many rows, which the caller must not change. */
  public double[] expanded(int length) {
    if (isFull()) {
      return values;
    }
    double[] all = new double[length];
    addTo(all, 1);
    return all;
  }

  /** Returns whether the column is sparse, with a mean below {@link #LIGHT}. */
  public boolean isLight() {
    return !isFull() && Math.abs(mean()) < LIGHT;
  }
}
