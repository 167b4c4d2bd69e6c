package org.iilasso.internal.penalty;

import org.iilasso.internal.state.WorkingSet;

/**
 * MCP (Zhang, Annals of Statistics, 2010) and SCAD (Fan and Li, JASA, 2001). In |b| the slope of
 * each is lambda up to a first knot, and then falls in a straight line to 0 at gamma * lambda. The
 * first knot is 0 for MCP and lambda for SCAD.
 */
public final class ConcavePenalty extends Regulariser implements PenaltyCurvature {
  private final double firstKnot;

  private ConcavePenalty(WorkingSet set, Constraints constraints, double firstKnot) {
    super(set, constraints);
    this.firstKnot = firstKnot;
  }

  public static Regulariser.Factory mcp(Constraints constraints) {
    return set -> new ConcavePenalty(set, constraints, 0);
  }

  public static Regulariser.Factory scad(Constraints constraints) {
    return set -> new ConcavePenalty(set, constraints, 1);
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
  public PenaltyCurvature curvature() {
    return this;
  }

  @Override
  public void add(int member, int[] others, int count, double[] out) {
    for (int t = 0; t < count; t++) {
      out[t] -= others[t] == member ? piece(member) / (strength - firstKnot) : 0;
    }
  }

  @Override
  public double scale() {
    return strength;
  }

  @Override
  public double nextKnot(int member, double from, boolean up) {
    double next = up ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (double multiple : new double[] {-strength, -firstKnot, firstKnot, strength}) {
      double knot = multiple * level(member);
      if (knot != 0 && (up ? knot > from && knot < next : knot < from && knot > next)) {
        next = knot;
      }
    }
    return next;
  }
}
