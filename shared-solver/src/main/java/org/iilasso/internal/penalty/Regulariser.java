package org.iilasso.internal.penalty;

import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * A penalty on one working set. To the descent it is, for each coefficient b with the others fixed,
 * {@code threshold * |b| + tilt * b + ridge * b^2 / 2}: exactly, or as a tangent from above.
 */
public abstract class Regulariser {
  /** Makes the penalties of one problem. */
  public interface Factory {
    Regulariser bind(WorkingSet set);
  }

  final WorkingSet set;
  final Constraints constraints;
  double lambda;

  /** The second parameter: alpha or gamma. */
  double strength;

  Regulariser(WorkingSet set, Constraints constraints) {
    this.set = set;
    this.constraints = constraints;
  }

  /** Moves to another point of the grid. */
  public final void tune(double newLambda, double newStrength) {
    lambda = newLambda;
    strength = newStrength;
    refresh();
  }

  /** Takes in new members, and recomputes any running sums from the coefficients. */
  public void refresh() {}

  /** Follows the change of one coefficient. */
  public void moved(int member, double from, double to) {}

  public abstract double value();

  public double threshold(int member) {
    return level(member);
  }

  public double tilt(int member) {
    return 0;
  }

  public double ridge(int member) {
    return 0;
  }

  public PenaltyCurvature curvature() {
    return PenaltyCurvature.NONE;
  }

  /**
   * Returns the share of {@code lambda * factor} that a zero coefficient's gradient must always
   * pass.
   */
  public double entryShare() {
    return 1;
  }

  /**
   * Returns what it now takes to enter a vector, and raises the shortlist's floors where that is
   * cheap.
   */
  public EntryCosts entryCosts(int vector, Shortlist shortlist) {
    return feature -> lambda * constraints.factor(feature);
  }

  /**
   * Returns the Lasso's threshold for a member. Unless it is 0, every penalty has a kink at zero.
   */
  public final double level(int member) {
    return lambda * factor(member);
  }

  final double factor(int member) {
    return constraints.factor(set.feature[member]);
  }

  final double lassoValue() {
    double sum = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      sum += factor(v) * Math.abs(set.coefficient[v]);
    }
    return lambda * sum;
  }
}
