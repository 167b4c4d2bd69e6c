package org.iilasso.internal.penalty;

import org.iilasso.internal.state.Candidates;
import org.iilasso.internal.state.WorkingSet;

/**
 * The sums {@code sum_k R_jk m_k} over the other members of a vector, kept up as their masses m
 * change.
 */
public abstract class Field {
  final WorkingSet set;
  double[] mass = new double[0];

  Field(WorkingSet set) {
    this.set = set;
  }

  /** Takes in new members and starts again from the given masses, which sheds rounding error. */
  final void reset(double[] masses) {
    int first = mass.length;
    mass = new double[masses.length];
    restart(first);
    for (int v = set.vectors(); v < masses.length; v++) {
      if (masses[v] != 0) {
        set(v, masses[v]);
      }
    }
  }

  final void set(int member, double newMass) {
    add(member, newMass - mass[member]);
    mass[member] = newMass;
  }

  /** Takes in the members from {@code first} on, and sets all sums to zero. */
  abstract void restart(int first);

  abstract void add(int member, double change);

  /** Returns the sum for a member. */
  abstract double at(int member);

  /** Returns the sum for a feature without mass. */
  abstract double outside(int feature, int vector);

  /** Returns R for two different members of a vector. */
  abstract double between(int member, int other);

  /**
   * Raises the floors of candidates towards {@code lambda * factor * (1 + alpha * sum)}, where that
   * is cheap.
   */
  void narrow(int vector, Candidates candidates, double lambda, double alpha) {}
}
