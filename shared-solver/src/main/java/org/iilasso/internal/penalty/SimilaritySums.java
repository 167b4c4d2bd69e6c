package org.iilasso.internal.penalty;

import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * The sums {@code sum_k R_jk m_k} over the other members of a vector, kept up as their masses m
 * change.
 */
public abstract class SimilaritySums {
  final WorkingSet set;
  double[] mass = new double[0];

  SimilaritySums(WorkingSet set) {
    this.set = set;
  }

  /** Takes in new members and starts again from the given masses, which sheds rounding error. */
  final void reset(double[] masses) {
    int first = mass.length;
    mass = masses;
    restart(first);
  }

  final void set(int member, double newMass) {
    add(member, newMass - mass[member]);
    mass[member] = newMass;
  }

  /** Takes in the members from {@code first} on, and computes all sums from the masses. */
  abstract void restart(int first);

  /** Adds every mass to sums that are zero. */
  final void addAll() {
    for (int v = set.vectors(); v < mass.length; v++) {
      if (mass[v] != 0) {
        add(v, mass[v]);
      }
    }
  }

  abstract void add(int member, double change);

  /** Returns the sum for a member. */
  abstract double at(int member);

  /** Returns the sum for a feature without mass. */
  abstract double outside(int feature, int vector);

  /** Returns R for two different members of a vector. */
  abstract double between(int member, int other);

  /**
   * Raises the shortlist's floors towards {@code lambda * factor * (1 + alpha * sum)}, where that
   * is cheap, and returns a cheap lower bound on {@link #outside}.
   */
  abstract IntToDoubleFunction narrow(int vector, Shortlist shortlist, double lambda, double alpha);
}
