package org.iilasso.internal.descent;

import org.iilasso.internal.datafit.HessianQuadratic;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.WorkingSet;

/**
 * Solves for all active members at once, where coordinate descent would converge slowly: an
 * active-set step, as in Osborne, Presnell and Turlach (IMA Journal of Numerical Analysis, 2000).
 * With signs fixed the model is a linear system, which the {@link ActiveSetFactor} solves. The step
 * stops at each kink on its way, so the objective only falls. Where the system is not positive
 * definite, it follows the flat or falling direction until a coefficient reaches a kink.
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

  /** A factor with this share of the free members costs little to complete. */
  private static final double NEARLY_COMPLETE = 0.9;

  private final CoordinateDescent descent;
  private final WorkingSet set;
  private final Regulariser penalty;
  private final ActiveSetFactor free;

  /** The cost of the sweeps since the factor was last of use. */
  private double spent;

  ActiveSetStep(CoordinateDescent descent, WorkingSet set, Regulariser penalty) {
    this.descent = descent;
    this.set = set;
    this.penalty = penalty;
    free = new ActiveSetFactor(set, penalty);
  }

  /**
   * Notes a sweep, and returns whether the sweeps behind or ahead cost about what a step would, so
   * that neither wastes much.
   */
  boolean isDue(HessianQuadratic hessian, double sweepsAhead) {
    spent = free.renew(hessian) ? 0 : spent;
    double count = set.vectors() + set.active();
    double kept = count - free.lacking();
    double sweep = count * (set.size() + STEP_OVERHEAD) * (count > FEW_MEMBERS ? SWEEP_COST : 1);
    spent += sweep;
    // A factor that is nearly complete will serve again, so it is kept up at once.
    return kept >= NEARLY_COMPLETE * count
        || Math.max(spent, sweepsAhead * sweep) >= (count * count * count - kept * kept * kept) / 6;
  }

  /**
   * Takes Newton's step on the model. Each coefficient that it drives to zero leaves the factor,
   * and the step goes on without it.
   */
  void take(HessianQuadratic hessian, int[] order, double tolerance) {
    free.removeStale();
    complete(hessian, order, tolerance);
    double[] target = descent.coefficients();
    double[] half = netGradient(free.size());
    free.factor.forward(half);
    double[] direction = new double[free.size()];
    while (free.size() > 0) {
      int count = free.size();
      System.arraycopy(half, 0, direction, 0, count);
      free.factor.backward(direction);
      Reach reach = reach(target, direction, count, 1);
      advance(target, direction, count, reach);

      if (reach.stop < 0 || reach.kink != 0) {
        break;
      }
      free.remove(reach.stop, half);
      for (int t = 0; t < count - 1; t++) {
        half[t] *= 1 - reach.length;
      }
    }
    descent.moveTo(target);
  }

  /**
   * Takes a step of the chord method, which is Newton's with old curvature, if the factor is at
   * hand or cheap and the step meets no kink. The model is left behind, and must be centred again.
   */
  boolean chordStep(HessianQuadratic hessian, double tolerance) {
    free.renew(hessian);
    free.removeStale();
    int lacking = free.lacking();
    if (lacking > FEW_MEMBERS) {
      return false;
    }
    if (lacking > 0) {
      complete(hessian, descent.order(), tolerance);
    }
    double[] direction = netGradient(free.size());
    free.factor.solve(direction);
    Reach reach = reach(set.coefficient, direction, free.size(), 1);
    if (reach.stop < 0) {
      advance(set.coefficient, direction, free.size(), reach);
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
    free.factor.reserve(order.length);
    int batch = Cholesky.BATCH;
    for (int at = order.length - 1; at >= 0; at--) {
      while (free.lacks(order[at])) {
        double[] flat = free.extend(hessian, order, at, batch);
        batch = flat == null ? batch : 1;
        // A later member that failed gets its turn.
        if (flat != null
            && free.members[free.size()] == order[at]
            && !followFlat(flat, tolerance)) {
          break;
        }
      }
    }
  }

  /**
   * Goes downhill along a direction without positive curvature; returns whether that zeroed a
   * coefficient, so that it is worth trying again.
   */
  private boolean followFlat(double[] direction, double tolerance) {
    int count = free.size() + 1;
    double fall = Vectors.dot(netGradient(count), direction);
    if (Math.abs(fall) <= 0.1 * tolerance) {
      return false;
    }
    for (int t = 0; t < count; t++) {
      direction[t] *= Math.signum(fall);
    }
    double curvature = free.factor.pivot();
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
    free.removeStale();
    return reach.kink == 0;
  }

  /**
   * How far a step goes.
   *
   * @param stop the position in the factor of the member whose kink ends it, or -1
   */
  private record Reach(double length, int stop, double kink) {}

  private Reach reach(double[] coefficients, double[] direction, int count, double longest) {
    int stop = -1;
    double kinkAtStop = 0;
    double length = longest;
    for (int t = 0; t < count; t++) {
      double value = coefficients[free.members[t]];
      double kink = nextKink(free.members[t], value, direction[t] > 0);
      if (Math.abs(kink - value) < length * Math.abs(direction[t])) {
        length = (kink - value) / direction[t];
        stop = t;
        kinkAtStop = kink;
      }
    }
    return new Reach(length, stop, kinkAtStop);
  }

  /** Returns the next value, going up or down, at which a member's penalty changes its formula. */
  private double nextKink(int v, double from, boolean up) {
    double knot = penalty.curvature().nextKnot(v, from, up);
    boolean kinked = penalty.level(v) != 0 || descent.constraints.isNonNegative(set.feature[v]);
    boolean meetsZero = up ? from < 0 && knot > 0 : from > 0 && knot < 0;
    return kinked && meetsZero ? 0 : knot;
  }

  private void advance(double[] coefficients, double[] direction, int count, Reach reach) {
    for (int t = 0; t < count; t++) {
      int v = free.members[t];
      double next = coefficients[v] + reach.length * direction[t];
      // Coefficients that reach zero together must not be left just beside it.
      boolean vanishes = reach.stop >= 0 && Math.abs(next) < 1e-12 * Math.abs(coefficients[v]);
      coefficients[v] = t == reach.stop ? reach.kink : vanishes ? 0 : next;
    }
  }

  /**
   * Returns minus the derivative of the model and the penalty by the first members of the factor.
   */
  private double[] netGradient(int count) {
    double[] gradient = new double[count];
    for (int t = 0; t < count; t++) {
      gradient[t] = descent.quadratic.gradient(free.members[t]) - slope(free.members[t]);
    }
    return gradient;
  }

  /** Returns the penalty's derivative by a free member. */
  private double slope(int v) {
    double b = set.coefficient[v];
    return Math.copySign(penalty.threshold(v), b) + penalty.tilt(v) + penalty.ridge(v) * b;
  }
}
