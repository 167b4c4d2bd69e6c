package org.iilasso.internal.descent;

import org.iilasso.internal.datafit.HessianQuadratic;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.state.WorkingSet;

/**
 * Jumps to where coordinate descent would crawl. With signs fixed the model is a linear system,
 * which the {@link ActiveSetFactor} solves. The step stops at each kink on its way, so the
 * objective only falls. Where the system is not positive definite, it follows the flat or falling
 * direction until a coefficient reaches a kink.
 */
final class ActiveSetStep {
  /** What one coordinate step costs beside its row of the Hessian, in multiplications. */
  private static final int STEP_OVERHEAD = 150;

  /**
   * A multiplication in a sweep, which waits for memory, costs about as much as this many in
   * factoring.
   */
  private static final int SWEEP_COST = 8;

  /** So few members are factored as soon as their signs have settled. */
  private static final int FEW_MEMBERS = 300;

  private static final double NEARLY_COMPLETE = 0.9;

  private final CoordinateDescent descent;
  private final WorkingSet set;
  private final LassoPenalty penalty;
  private final ActiveSetFactor face;
  private final Secants secants = new Secants();

  /** The cost of the sweeps since the factor was last of use. */
  private double spent;

  ActiveSetStep(CoordinateDescent descent, WorkingSet set, LassoPenalty penalty) {
    this.descent = descent;
    this.set = set;
    this.penalty = penalty;
    face = new ActiveSetFactor(set, penalty);
  }

  /**
   * Notes a sweep, and returns whether the sweeps behind or ahead cost about what a step would, so
   * that neither wastes much.
   */
  boolean isDue(HessianQuadratic hessian, double sweepsAhead) {
    spent = face.renew(hessian) ? 0 : spent;
    double free = set.vectors() + set.active();
    double kept = free - face.lacking();
    double sweep = free * (set.size() + STEP_OVERHEAD) * (free > FEW_MEMBERS ? SWEEP_COST : 1);
    spent += sweep;
    // A factor that is nearly complete will serve again, so it is kept up at once.
    return kept >= NEARLY_COMPLETE * free
        || Math.max(spent, sweepsAhead * sweep) >= (free * free * free - kept * kept * kept) / 6;
  }

  /**
   * Returns whether the factor is nearly complete, and so large that a sweep before the step would
   * be a waste.
   */
  boolean isLargeAndAtHand(HessianQuadratic hessian) {
    spent = face.renew(hessian) ? 0 : spent;
    return face.size() > FEW_MEMBERS && face.lacking() < (1 - NEARLY_COMPLETE) * face.size();
  }

  /**
   * Takes Newton's step on the model. Each coefficient that it drives to zero leaves the face, and
   * the step goes on without it.
   */
  void take(HessianQuadratic hessian, int[] order, double tolerance) {
    face.removeStale();
    complete(hessian, order, tolerance);
    double[] target = descent.coefficients();
    double[] half = netGradient(face.size());
    face.factor.forward(half);
    double[] direction = new double[face.size()];
    while (face.size() > 0) {
      int count = face.size();
      System.arraycopy(half, 0, direction, 0, count);
      face.factor.backward(direction);
      Reach reach = reach(target, direction, count, 1);
      advance(target, direction, count, reach);
      if (reach.stop < 0 && count > FEW_MEMBERS) {
        land(hessian, target);
        return;
      }
      if (reach.stop < 0 || reach.kink != 0) {
        break;
      }
      face.remove(reach.stop, half);
      for (int t = 0; t < count - 1; t++) {
        half[t] *= 1 - reach.length;
      }
    }
    descent.moveTo(target);
  }

  /**
   * Moves to the face's minimum. There its members' gradients are known, so only the others' rows
   * of the Hessian are read.
   */
  private void land(HessianQuadratic hessian, double[] target) {
    double[] deltas = descent.jumpTo(target);
    for (int v = 0; v < target.length; v++) {
      hessian.setGradient(
          v, face.has(v) ? slope(v) : hessian.gradient(v) - Vectors.dot(deltas, hessian.row(v)));
    }
  }

  /**
   * Takes a quasi-Newton step from the model's centre, if the factor is at hand or cheap and the
   * step meets no kink. The model is left behind, and must be centred again.
   *
   * @param again whether the last thing that moved the coefficients was a leap
   */
  boolean leap(HessianQuadratic hessian, boolean again, double tolerance) {
    if (face.renew(hessian) || !again) {
      secants.clear();
      face.removeStale();
      int lacking = face.lacking();
      if (lacking > FEW_MEMBERS) {
        return false;
      }
      if (lacking > 0) {
        complete(hessian, descent.order(), tolerance);
      }
    }
    double[] direction = secants.step(face.factor, netGradient(face.size()));
    Reach reach = reach(set.coefficient, direction, face.size(), 1);
    if (reach.stop < 0) {
      advance(set.coefficient, direction, face.size(), reach);
      penalty.refresh();
    }
    return reach.stop < 0;
  }

  /**
   * Brings the free members into the factor, the largest first: those that drop out are then near
   * the end, where removal is cheap.
   */
  private void complete(HessianQuadratic hessian, int[] order, double tolerance) {
    spent = 0;
    face.factor.reserve(order.length);
    int batch = Cholesky.BATCH;
    for (int at = order.length - 1; at >= 0; at--) {
      while (face.lacks(order[at])) {
        double[] flat = face.extend(hessian, order, at, batch);
        batch = flat == null ? batch : 1;
        // A later member that failed gets its turn.
        if (flat != null && face.members[face.size()] == order[at] && !slide(flat, tolerance)) {
          break;
        }
      }
    }
  }

  /**
   * Goes downhill along a direction without positive curvature; returns whether that zeroed a
   * coefficient, so that it is worth trying again.
   */
  private boolean slide(double[] direction, double tolerance) {
    int count = face.size() + 1;
    double fall = Vectors.dot(netGradient(count), direction);
    if (Math.abs(fall) <= 0.1 * tolerance) {
      return false;
    }
    for (int t = 0; t < count; t++) {
      direction[t] *= Math.signum(fall);
    }
    double curvature = face.factor.pivot();
    double[] target = descent.coefficients();
    Reach reach =
        reach(
            target,
            direction,
            count,
            curvature > 0 ? Math.abs(fall) / curvature : Double.POSITIVE_INFINITY);
    if (reach.stop < 0) {
      return false;
    }
    advance(target, direction, count, reach);
    descent.moveTo(target);
    face.removeStale();
    return reach.kink == 0;
  }

  /**
   * How far a step goes.
   *
   * @param stop the position in the face of the member whose kink ends it, or -1
   */
  private record Reach(double length, int stop, double kink) {}

  private Reach reach(double[] coefficients, double[] direction, int count, double longest) {
    int stop = -1;
    double kinkAtStop = 0;
    double length = longest;
    for (int t = 0; t < count; t++) {
      double value = coefficients[face.members[t]];
      double kink = penalty.nextKink(face.members[t], value, direction[t] > 0);
      if (Math.abs(kink - value) < length * Math.abs(direction[t])) {
        length = (kink - value) / direction[t];
        stop = t;
        kinkAtStop = kink;
      }
    }
    return new Reach(length, stop, kinkAtStop);
  }

  private void advance(double[] coefficients, double[] direction, int count, Reach reach) {
    for (int t = 0; t < count; t++) {
      int v = face.members[t];
      double next = coefficients[v] + reach.length * direction[t];
      // Coefficients that reach zero together must not be left just beside it.
      boolean vanishes = reach.stop >= 0 && Math.abs(next) < 1e-12 * Math.abs(coefficients[v]);
      coefficients[v] = t == reach.stop ? reach.kink : vanishes ? 0 : next;
    }
  }

  /** Returns minus the derivative of the model and the penalty by the first members of the face. */
  private double[] netGradient(int count) {
    double[] gradient = new double[count];
    for (int t = 0; t < count; t++) {
      gradient[t] = descent.quadratic.gradient(face.members[t]) - slope(face.members[t]);
    }
    return gradient;
  }

  /** Returns the penalty's derivative by a free member. */
  private double slope(int v) {
    double b = set.coefficient[v];
    return Math.copySign(penalty.threshold(v), b) + penalty.tilt(v) + penalty.ridge(v) * b;
  }
}
