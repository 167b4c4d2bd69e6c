package org.iilasso.internal.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Interrupts;

/** Each feature's imputed value, mean and standard deviation under one set of row weights. */
public final class Scaling {
  /** A spread below this share of the mean is rounding noise. */
  private static final double CONSTANT = 1e-14;

  final double[] mean;

  /** One over the standard deviation, or 0 for a constant feature. */
  final double[] inverseScale;

  /** The value that stands in for a missing one: the mean, or the mode's indicator. */
  final double[] fill;

  private final Observations data;
  private final double[] weights;
  private final int trainingRows;
  private final int firstRow;

  /** Takes a weight for every row of the data. They sum to 1, and are 0 for held-out rows. */
  Scaling(Observations data, double[] weights) {
    this(data, weights, IntStream.range(0, data.missing.length).toArray());
  }

  /** Measures only some attributes, and takes the others as constant. */
  Scaling(Observations data, double[] weights, int[] attributes) {
    this.data = data;
    this.weights = weights;
    trainingRows = (int) Arrays.stream(weights).filter(w -> w > 0).count();
    firstRow =
        IntStream.range(0, weights.length).filter(i -> weights[i] > 0).findFirst().orElseThrow();
    int features = data.features();
    mean = new double[features];
    inverseScale = new double[features];
    fill = data.schema.isNumeric() ? mean : new double[features];
    for (int a : attributes) {
      Interrupts.poll();
      int first = data.schema.firstFeature(a);
      boolean nominal = data.schema.labelOf(first) >= 0;
      if (nominal) {
        fillWithMode(first, data.schema.width(a));
      }
      for (int j = first; j < first + data.schema.width(a); j++) {
        if (data.missing[a] > 0 || !data.matrix.isFull(j) || !measureQuickly(j)) {
          measure(j, nominal);
        }
        if (!nominal) {
          fill[j] = mean[j];
        }
      }
    }
  }

  public double mean(int feature) {
    return mean[feature];
  }

  public double inverseScale(int feature) {
    return inverseScale[feature];
  }

  public double fill(int feature) {
    return fill[feature];
  }

  public boolean isConstant(int feature) {
    return inverseScale[feature] == 0;
  }

  private void fillWithMode(int first, int width) {
    int mode = first;
    double modeWeight = -1;
    double missingWeight = 0;
    for (int j = first; j < first + width; j++) {
      Slice slice = new Slice(data.matrix, j);
      double weight = 0;
      missingWeight = 0;
      for (int t = slice.from; t < slice.to; t++) {
        double w = weights[slice.row(t)];
        weight += slice.values[t] == 1 ? w : 0;
        missingWeight += Double.isNaN(slice.values[t]) ? w : 0;
      }
      if (weight > modeWeight + 1e-12) {
        mode = j;
        modeWeight = weight;
      }
    }
    boolean firstLabelWins = width == 1 && 2 * modeWeight <= 1 - missingWeight + 1e-12;
    fill[mode] = firstLabelWins ? 0 : 1;
  }

  /** Takes one pass around a training value; returns false if that was not accurate. */
  private boolean measureQuickly(int j) {
    double[] x = data.matrix.full(j);
    double pivot = x[firstRow];
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      double d = x[i] - pivot;
      double wd = weights[i] * d;
      sum += wd;
      squares += wd * d;
    }
    double variance = squares - sum * sum;
    if (!(variance > 1e-2 * squares && squares > 1e-200 && squares < 1e200)) {
      return false;
    }
    record(j, pivot + sum, Math.sqrt(variance));
    return true;
  }

  /** Takes two passes in units of the largest value, so that no square overflows or vanishes. */
  private void measure(int j, boolean nominal) {
    Slice slice = new Slice(data.matrix, j);
    double largest = 0;
    double pivot = 0;
    double storedWeight = 0;
    int stored = 0;
    for (int t = slice.from; t < slice.to; t++) {
      double w = weights[slice.row(t)];
      double x = value(slice, t, j, nominal);
      if (w > 0) {
        stored++;
        storedWeight += w;
        if (Math.abs(x) > largest) {
          largest = Math.abs(x);
          pivot = x;
        }
      }
    }
    if (largest < Double.MIN_NORMAL) {
      return;
    }
    double unit = Math.scalb(1.0, -Math.getExponent(largest));
    double zeroWeight = stored == trainingRows ? 0 : Math.max(0, 1 - storedWeight);
    double origin = stored == trainingRows ? pivot * unit : 0;
    double knownWeight = zeroWeight;
    double sum = 0;
    for (int t = slice.from; t < slice.to; t++) {
      double w = weights[slice.row(t)];
      double x = value(slice, t, j, nominal);
      if (w > 0 && !Double.isNaN(x)) {
        knownWeight += w;
        sum += w * (x * unit - origin);
      }
    }
    double centre = origin + sum / knownWeight;
    double squares = zeroWeight * centre * centre;
    for (int t = slice.from; t < slice.to; t++) {
      double w = weights[slice.row(t)];
      double d = value(slice, t, j, nominal) * unit - centre;
      if (w > 0 && !Double.isNaN(d)) {
        squares += w * d * d;
      }
    }
    record(j, centre / unit, Math.sqrt(squares) / unit);
  }

  /** A missing number stays NaN here: imputed with the mean, it adds nothing to either moment. */
  private double value(Slice slice, int t, int j, boolean nominal) {
    return nominal && Double.isNaN(slice.values[t]) ? fill[j] : slice.values[t];
  }

  private void record(int j, double centre, double deviation) {
    mean[j] = centre;
    inverseScale[j] =
        deviation > Math.max(CONSTANT * Math.abs(centre), Double.MIN_NORMAL) ? 1 / deviation : 0;
  }
}
