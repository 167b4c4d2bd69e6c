package org.iilasso.internal.penalty;

import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * The Lasso's penalty on one working set, and the base of all others. To the descent a penalty is,
 * for each coefficient b with the others fixed, {@code threshold * |b| + tilt * b + ridge * b^2 /
 * 2}: exactly, or as a tangent from above. A new penalty overrides what differs.
 */
public class LassoPenalty {
  /** Makes the penalties of one design. */
  public interface Factory {
    LassoPenalty bind(WorkingSet set);
  }

  final WorkingSet set;
  final Constraints constraints;
  double lambda;

  /** The second parameter: alpha or gamma. */
  double strength;

  public LassoPenalty(WorkingSet set, Constraints constraints) {
    this.set = set;
    this.constraints = constraints;
  }

  public final void tune(double newLambda, double newStrength) {
    lambda = newLambda;
    strength = newStrength;
  }

  public final double lambda() {
    return lambda;
  }

  final double factor(int member) {
    return constraints.factor(set.feature[member]);
  }

  /** Takes in new members, and recomputes any running sums from the coefficients. */
  public void refresh() {}

  /** Allows thresholds to stay as they are, whatever moves, until the next {@link #refresh}. */
  public void hold() {}

  /** Follows the change of one coefficient. */
  public void moved(int member, double from, double to) {}

  public double value() {
    double sum = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      sum += factor(v) * Math.abs(set.coefficient[v]);
    }
    return lambda * sum;
  }

  public double threshold(int member) {
    return lambda * factor(member);
  }

  public double tilt(int member) {
    return 0;
  }

  public double ridge(int member) {
    return 0;
  }

  /**
   * Adds the second derivatives, at the present signs, by a member and each of {@code count}
   * others, which may include itself.
   */
  public void addCurvature(int member, int[] others, int count, double[] out) {}

  /** Returns a number that changes when {@link #addCurvature} changes for all members. */
  public double curvatureScale() {
    return 0;
  }

  /** Returns a number that changes when {@link #addCurvature} changes for one member. */
  public int piece(int member) {
    return 0;
  }

  /**
   * Returns the next value beyond {@code from}, going up or down, at which the penalty's formula
   * changes; infinite if there is none.
   */
  public double nextKink(int member, double from, boolean up) {
    boolean smooth =
        lambda * factor(member) == 0 && !constraints.isNonNegative(set.feature[member]);
    boolean towardsZero = up ? from < 0 : from > 0;
    return towardsZero && !smooth ? 0 : up ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the share of {@code lambda * factor} that a zero coefficient's gradient must always
   * pass.
   */
  public double entryShare() {
    return 1;
  }

  /** Raises the floors of shortlist for one vector where that is cheap. */
  public void narrow(int vector, Shortlist shortlist) {}

  /** Returns the threshold of a feature whose coefficient is zero, member or not. */
  public double entryThreshold(int feature, int vector) {
    return lambda * constraints.factor(feature);
  }

  /**
   * Returns a cheap lower bound on the gradient that would move such a feature, as of the last
   * {@link #narrow}.
   */
  public double entryFloor(int feature, int vector) {
    return lambda * entryShare() * constraints.factor(feature);
  }

  /** Returns the tilt of a feature whose coefficient is zero, member or not. */
  public double entryTilt(int feature, int vector) {
    return 0;
  }

  /**
   * Returns the features that are worth trying in place of an active member; none if every local
   * minimum is global.
   */
  public Neighbours rivals(int member) {
    return Neighbours.NONE;
  }

  /**
   * Returns how much a unit of an active member's size adds to the threshold of its rival number
   * {@code rival}.
   */
  public double rivalry(int member, Neighbours rivals, int rival) {
    return 0;
  }
}
