package org.iilasso.internal.penalty;

import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Shortlist;

/**
 * A lower bound on the sum {@code sum_k R_jk m_k} for every feature j, in single precision. It
 * counts a little less than each mass, so that it need change only where a mass has changed much.
 * Masses at one rung are much alike from one lambda to the next.
 */
final class FloorSum {
  /** No floor is above this, which limits what rounding leaves behind when a mass is taken out. */
  static final float LARGEST_FLOOR = 2000;

  /** A lower bound on a feature's column of R, and at least its largest entry. */
  static final class Floor {
    final float[] values;
    final double largest;

    Floor(float[] values, double largest) {
      this.values = values;
      this.largest = largest;
    }
  }

  /** The share of a mass, and of the mean mass, that may go uncounted. */
  private static final double SLACK = 0.08;

  /** The sums start again from zero when rounding may have cost this much for each unit of mass. */
  private static final double WORST_ERROR = 0.004;

  private float[] sums = new float[0];
  private double error;

  /** At least the largest of the sums. */
  private double largest;

  private int[] features = new int[0];
  private Floor[] floors = new Floor[0];
  private double[] masses = new double[0];
  private double[] counted = new double[0];

  /**
   * Follows the masses of the active features.
   *
   * @param newFloors for the first of them, its floor
   * @param scratch a zero for every feature, before and after
   */
  void update(int[] newFeatures, double[] newMasses, Floor[] newFloors, int[] scratch) {
    double total = Vectors.sum(newMasses);
    if (sums.length == 0 || error > WORST_ERROR * total) {
      clear();
      sums = new float[scratch.length];
    }
    float[] changes = new float[floors.length + newFloors.length];
    float[][] changed = new float[changes.length][];
    int count = 0;
    for (int t = 0; t < floors.length; t++) {
      scratch[features[t]] = t + 1;
    }
    double newLargest = 0;
    double[] newCounted = new double[newFloors.length];
    for (int k = 0; k < newFloors.length; k++) {
      int at = scratch[newFeatures[k]];
      scratch[newFeatures[k]] = 0;
      double old = at == 0 ? 0 : counted[at - 1];
      double slack = SLACK * (newMasses[k] + total / newMasses.length);
      boolean close = old <= newMasses[k] && old >= newMasses[k] - slack;
      newCounted[k] = close ? old : Math.max(0, newMasses[k] - slack / 2);
      changes[count] = (float) (newCounted[k] - old);
      changed[count] = newFloors[k].values;
      newLargest += newCounted[k] * newFloors[k].largest;
      count += changes[count] != 0 ? 1 : 0;
    }
    for (int t = 0; t < floors.length; t++) {
      if (scratch[features[t]] != 0) {
        scratch[features[t]] = 0;
        changes[count] = (float) -counted[t];
        changed[count++] = floors[t].values;
      }
    }
    Vectors.combine(sums, changes, changed, 0, count);
    error += 0x1p-24 * (count == 0 ? 0 : count / 4 + 8) * (largest + newLargest);
    largest = newLargest;
    features = newFeatures;
    floors = newFloors;
    masses = newMasses;
    counted = newCounted;
  }

  /** Raises the floors of the shortlist by a multiple of the sums. */
  void raise(Shortlist shortlist, double scale) {
    shortlist.raiseFloors(sums, scale, error);
  }

  /** Returns a tighter bound for one feature, which counts the whole masses. */
  double at(int feature) {
    double sum = 0;
    for (int k = 0; k < floors.length; k++) {
      sum += masses[k] * floors[k].values[feature];
    }
    return sum * (1 - 1e-6);
  }

  /** Starts again from sums of zero. */
  private void clear() {
    sums = new float[0];
    floors = new Floor[0];
    largest = 0;
    counted = new double[0];
    error = 0;
  }
}
