package org.iilasso.internal.penalty;

import org.iilasso.internal.state.WorkingSet;

/**
 * MCP and SCAD. In |b| the slope of each is lambda up to a first knot, and then falls in a straight
 * line to 0 at gamma * lambda. The first knot is 0 for MCP and lambda for SCAD.
 */
public final class ConcavePenalty extends LassoPenalty {
  private final double firstKnot;

  private ConcavePenalty(WorkingSet set, Constraints constraints, double firstKnot) {
    super(set, constraints);
    this.firstKnot = firstKnot;
  }

  public static LassoPenalty.Factory mcp(Constraints constraints) {
    return set -> new ConcavePenalty(set, constraints, 0);
  }

  public static LassoPenalty.Factory scad(Constraints constraints) {
    return set -> new ConcavePenalty(set, constraints, 1);
  }

  private double level(int member) {
    return lambda * factor(member);
  }

  /** Returns how far |b| lies into the falling part. */
  private double fall(int member) {
    return Math.max(
        0,
        Math.min(Math.abs(set.coefficient[member]), strength * level(member))
            - firstKnot * level(member));
  }

  @Override
  public double value() {
    double sum = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      sum +=
          level(v) * Math.min(Math.abs(set.coefficient[v]), strength * level(v))
              - fall(v) * fall(v) / (2 * (strength - firstKnot));
    }
    return sum;
  }

  @Override
  public double threshold(int member) {
    return Math.max(0, level(member) - fall(member) / (strength - firstKnot));
  }

  @Override
  public int piece(int member) {
    double size = Math.abs(set.coefficient[member]);
    return size >= firstKnot * level(member) && size < strength * level(member) ? 1 : 0;
  }

  @Override
  public void addCurvature(int member, int[] others, int count, double[] out) {
    for (int t = 0; t < count; t++) {
      out[t] -= others[t] == member ? piece(member) / (strength - firstKnot) : 0;
    }
  }

  @Override
  public double curvatureScale() {
    return strength;
  }

  @Override
  public double nextKink(int member, double from, boolean up) {
    double next = super.nextKink(member, from, up);
    for (double multiple : new double[] {-strength, -firstKnot, firstKnot, strength}) {
      double knot = multiple * level(member);
      if (knot != 0 && (up ? knot > from && knot < next : knot < from && knot > next)) {
        next = knot;
      }
    }
    return next;
  }
}
