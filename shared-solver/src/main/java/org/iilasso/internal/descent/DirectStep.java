package org.iilasso.internal.descent;

import java.util.BitSet;
import org.iilasso.internal.loss.HessianQuadratic;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.penalty.LassoPenalty;

/**
 * Jumps to where coordinate descent would crawl. With signs fixed the model is a linear system,
 * solved here by a Cholesky factor that is kept while it stays valid. The step stops at each kink
 * on its way, so the objective only falls. Where the system is not positive definite, it follows
 * the flat or falling direction until a coefficient reaches a kink.
 */
final class DirectStep {
  /** What one coordinate step costs beside its row of the Hessian, in multiplications. */
  private static final int STEP_OVERHEAD = 150;

  private final Descent descent;
  private final Cholesky factor = new Cholesky();

  /** The factor's members, and the piece of the penalty that each was on. */
  private int[] members = new int[0];

  private int[] pieces = new int[0];
  private final BitSet factored = new BitSet();
  private double[] direction = new double[0];
  private int hessianVersion = -1;
  private double penaltyScale;

  /** The cost of the sweeps since the factor was last of use. */
  private double spent;

  DirectStep(Descent descent) {
    this.descent = descent;
  }

  /**
   * Returns whether sweeps have by now cost about what a step would, so that neither wastes much.
   */
  boolean isDue(HessianQuadratic hessian, int[] order) {
    if (hessian.version() != hessianVersion || descent.penalty.curvatureScale() != penaltyScale) {
      hessianVersion = hessian.version();
      penaltyScale = descent.penalty.curvatureScale();
      factor.clear();
      factored.clear();
      spent = 0;
    }
    double free = 0;
    double kept = 0;
    for (int v : order) {
      free += isFree(v) ? 1 : 0;
      kept += isFree(v) && factored.get(v) ? 1 : 0;
    }
    spent += free * (order.length + STEP_OVERHEAD);
    // A factor that is nearly complete will serve again, so it is kept up at once.
    return kept >= 0.9 * free || spent >= (free * free * free - kept * kept * kept) / 6;
  }

  private boolean isFree(int v) {
    return descent.set.coefficient[v] != 0 || v < descent.set.vectors();
  }

  void take(HessianQuadratic hessian, int[] order, double tolerance) {
    spent = 0;
    factor.reserve(order.length);
    members = Vectors.room(members, order.length + 1);
    pieces = Vectors.room(pieces, order.length + 1);
    direction = Vectors.room(direction, order.length + 1);
    removeStale();
    // Largest first: those that drop out are then near the end, where removal is cheap.
    for (int t = order.length - 1; t >= 0; t--) {
      int v = order[t];
      while (isFree(v) && !factored.get(v) && !append(hessian, v, tolerance)) {
        removeStale();
      }
    }
    solve();
  }

  private void removeStale() {
    for (int t = factor.size() - 1; t >= 0; t--) {
      if (!isFree(members[t]) || descent.penalty.piece(members[t]) != pieces[t]) {
        remove(t);
      }
    }
  }

  private void remove(int at) {
    factored.clear(members[at]);
    factor.remove(at);
    System.arraycopy(members, at + 1, members, at, factor.size() - at);
    System.arraycopy(pieces, at + 1, pieces, at, factor.size() - at);
  }

  /**
   * Returns false if a coefficient was driven to zero instead, so that it is worth trying again.
   */
  private boolean append(HessianQuadratic hessian, int v, double tolerance) {
    Interrupts.poll();
    int size = factor.size();
    members[size] = v;
    pieces[size] = descent.penalty.piece(v);
    double[] row = hessian.row(v);
    for (int t = 0; t <= size; t++) {
      direction[t] = row[members[t]];
    }
    descent.penalty.addCurvature(v, members, size + 1, direction);
    double curvature = factor.append(direction);
    if (factor.size() > size) {
      factored.set(v);
      return true;
    }
    return !slide(size + 1, curvature, tolerance);
  }

  /**
   * Goes downhill along a direction without positive curvature; returns whether that zeroed a
   * coefficient.
   */
  private boolean slide(int count, double curvature, double tolerance) {
    double fall = 0;
    double[] values = new double[count];
    for (int t = 0; t < count; t++) {
      fall += direction[t] * netGradient(members[t]);
      values[t] = descent.set.coefficient[members[t]];
    }
    if (Math.abs(fall) <= 0.1 * tolerance) {
      return false;
    }
    for (int t = 0; t < count; t++) {
      direction[t] *= Math.signum(fall);
    }
    int stop =
        advance(
            values, count, curvature > 0 ? Math.abs(fall) / curvature : Double.POSITIVE_INFINITY);
    if (stop < 0) {
      return false;
    }
    for (int t = 0; t < count; t++) {
      descent.moveTo(members[t], values[t]);
    }
    boolean zeroed = values[stop] == 0;
    if (!zeroed) {
      removeStale();
    }
    return zeroed;
  }

  /**
   * Takes Newton's step. Each coefficient that it drives to zero leaves the factor, and the step
   * goes on without it.
   */
  private void solve() {
    double[] target = descent.coefficients();
    double[] values = new double[factor.size()];
    double[] gradient = new double[factor.size()];
    for (int t = 0; t < gradient.length; t++) {
      gradient[t] = netGradient(members[t]);
    }
    while (factor.size() > 0) {
      int count = factor.size();
      System.arraycopy(gradient, 0, direction, 0, count);
      factor.solve(direction);
      for (int t = 0; t < count; t++) {
        values[t] = target[members[t]];
      }
      int stop = advance(values, count, 1);
      double taken = stop < 0 ? 1 : (values[stop] - target[members[stop]]) / direction[stop];
      for (int t = 0; t < count; t++) {
        target[members[t]] = values[t];
      }
      if (stop < 0 || values[stop] != 0) {
        break;
      }
      remove(stop);
      for (int t = 0; t < count - 1; t++) {
        gradient[t] = (1 - taken) * gradient[t < stop ? t : t + 1];
      }
    }
    descent.moveTo(target);
  }

  /**
   * Moves the values along the direction by a length or to the first kink; returns whose kink that
   * is, or -1.
   */
  private int advance(double[] values, int count, double length) {
    int stop = -1;
    double kinkAtStop = 0;
    double reach = length;
    for (int t = 0; t < count; t++) {
      double kink = descent.penalty.nextKink(members[t], values[t], direction[t] > 0);
      if (Math.abs(kink - values[t]) < reach * Math.abs(direction[t])) {
        reach = (kink - values[t]) / direction[t];
        stop = t;
        kinkAtStop = kink;
      }
    }
    for (int t = 0; t < count; t++) {
      double next = values[t] + reach * direction[t];
      // Coefficients that reach zero together must not be left just beside it.
      values[t] =
          t == stop
              ? kinkAtStop
              : stop >= 0 && Math.abs(next) < 1e-12 * Math.abs(values[t]) ? 0 : next;
    }
    return stop;
  }

  /** Returns minus the derivative of the model and the penalty by a free member. */
  private double netGradient(int v) {
    double b = descent.set.coefficient[v];
    LassoPenalty penalty = descent.penalty;
    return descent.quadratic.gradient(v)
        - Math.copySign(penalty.threshold(v), b)
        - penalty.tilt(v)
        - penalty.ridge(v) * b;
  }
}
