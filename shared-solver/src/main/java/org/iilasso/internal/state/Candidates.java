package org.iilasso.internal.state;

import org.iilasso.internal.math.Vectors;

/** The features that cheap bounds have not ruled out as violators of stationarity. */
public final class Candidates {
  public int[] feature = new int[0];

  /** At least the size of each candidate's gradient. */
  public double[] ceiling = new double[0];

  /** At most the threshold that its gradient must pass. */
  public double[] floor = new double[0];

  public int size;

  public void add(int j, double gradientCeiling, double thresholdFloor) {
    if (size == feature.length) {
      feature = Vectors.room(feature, size + 1);
      ceiling = Vectors.room(ceiling, size + 1);
      floor = Vectors.room(floor, size + 1);
    }
    feature[size] = j;
    ceiling[size] = gradientCeiling;
    floor[size++] = thresholdFloor;
  }

  /** Drops the candidates whose bounds no longer overlap. */
  public void prune() {
    int kept = 0;
    for (int t = 0; t < size; t++) {
      if (ceiling[t] > floor[t]) {
        feature[kept] = feature[t];
        ceiling[kept] = ceiling[t];
        floor[kept++] = floor[t];
      }
    }
    size = kept;
  }
}
