package org.iilasso.internal.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.datafit.HessianQuadratic;
import org.iilasso.internal.datafit.Quadratic;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.state.WorkingSet;

/**
 * The one descent loop: coordinate descent on a quadratic model of the loss plus the penalty
 * (Friedman, Hastie and Tibshirani, Journal of Statistical Software, 2010).
 */
final class CoordinateDescent {
  /** Keeps a step finite where the loss has gone flat. */
  private static final double LEAST_CURVATURE = 1e-14;

  /** Signs have nearly settled when a sweep changes no more than this share of them. */
  private static final double SETTLED_SIGNS = 0.005;

  /** A sweep skips a move that is this far within the tolerance. */
  private static final double NEGLIGIBLE = 0.01;

  final WorkingSet set;
  final Regulariser penalty;
  final Constraints constraints;
  private final Schema schema;
  private ActiveSetStep activeSet;
  private final Anderson anderson;
  Quadratic quadratic;

  /** The change of the quadratic model through all moves so far. */
  private double lossChange;

  /** How many moves of this sweep began or ended at zero, or crossed it. */
  private int signChanges;

  /** The sweeps left for the present point. */
  int budget;

  CoordinateDescent(WorkingSet set, Regulariser penalty, Quadratic quadratic, Problem problem) {
    this.set = set;
    this.penalty = penalty;
    this.quadratic = quadratic;
    constraints = problem.constraints();
    budget = problem.maxSweeps();
    schema = problem.design().schema();
    activeSet = new ActiveSetStep(this, set, penalty);
    anderson = new Anderson(this, set);
  }

  boolean isRowwise() {
    return !(quadratic instanceof HessianQuadratic);
  }

  /** Changes the model, which must then be centred. */
  void use(Quadratic model) {
    quadratic = model;
    activeSet = new ActiveSetStep(this, set, penalty);
  }

  /**
   * Descends until no coordinate is further than {@code tolerance} from stationarity, or only
   * {@code reserve} sweeps are left.
   */
  void minimise(double tolerance, int reserve) {
    int[] order = order();

    double previous = 0;
    anderson.clear();

    while (budget > reserve) {
      signChanges = 0;
      double violation = sweep(order, NEGLIGIBLE * tolerance);
      if (!(violation > tolerance)) {
        return;
      }
      // Once signs have nearly settled, the pace so far tells how many sweeps lie ahead.
      double ahead =
          signChanges <= SETTLED_SIGNS * order.length && violation < previous
              ? Math.log(tolerance / violation) / Math.log(violation / previous)
              : 0;
      previous = violation;
      if (quadratic instanceof HessianQuadratic hessian && activeSet.isDue(hessian, ahead)) {
        activeSet.take(hessian, order, tolerance);
        anderson.clear();
      } else if (anderson.record()) {
        anderson.extrapolate();
      }
    }
  }

  /** Takes one {@linkplain ActiveSetStep#chordStep chord step} if it can. */
  boolean chordStep(double tolerance) {
    boolean taken =
        quadratic instanceof HessianQuadratic hessian && activeSet.chordStep(hessian, tolerance);
    budget -= taken ? 1 : 0;
    return taken;
  }

  /**
   * Returns the order of a sweep, which the data alone decides: the intercepts, the active members
   * from the smallest up, so that the weaker of two rivals gives way, and the others as they were
   * admitted.
   */
  int[] order() {
    if (isRowwise()) {
      // Among thousands of members, reading them in order matters more.
      return IntStream.range(0, set.size()).toArray();
    }
    int[] active = new int[set.size()];
    double[] sizes = new double[set.size()];
    int count = 0;
    for (int v = set.vectors(); v < set.size(); v++) {
      if (set.coefficient[v] != 0) {
        active[count] = v;
        sizes[count++] = Math.abs(set.coefficient[v]);
      }
    }
    int[] order = new int[set.size()];
    int next = 0;
    for (; next < set.vectors(); next++) {
      order[next] = next;
    }
    for (int t :
        Ranking.ascending(
            sizes,
            count,
            (a, b) -> schema.compare(set.feature[active[a]], set.feature[active[b]]))) {
      order[next++] = active[t];
    }
    for (int v = set.vectors(); v < set.size(); v++) {
      if (set.coefficient[v] == 0) {
        order[next++] = v;
      }
    }
    return order;
  }

  /** Steps along each member in turn, and returns the largest violation met. */
  double sweep(int[] order, double negligible) {
    Interrupts.poll();
    budget--;
    double largest = 0;
    for (int v : order) {
      largest = Math.max(largest, step(v, negligible));
    }
    return largest;
  }

  /**
   * Minimises over one member by soft thresholding, and returns how far it was from stationarity.
   */
  double step(int v, double negligible) {
    double from = set.coefficient[v];
    double gradient = quadratic.gradient(v);
    double curvature = Math.max(quadratic.curvature(v), LEAST_CURVATURE);
    double z = gradient + curvature * from - penalty.tilt(v);
    double excess = constraints.pull(set.feature[v], z) - penalty.threshold(v);
    double total = curvature + penalty.ridge(v);
    double to = excess > 0 ? Math.copySign(excess, z) / total : 0;
    double violation = total * Math.abs(to - from);
    if (violation > negligible || (to == 0 && from != 0)) {
      move(v, to, gradient);
    }
    return violation;
  }

  void moveTo(int v, double to) {
    if (to != set.coefficient[v]) {
      move(v, to, quadratic.gradient(v));
    }
  }

  /** Moves every member to the given value. */
  void moveTo(double[] values) {
    double[] deltas = values.clone();
    Vectors.add(deltas, -1, set.coefficient, 0, deltas.length);
    System.arraycopy(values, 0, set.coefficient, 0, values.length);
    penalty.refresh();
    lossChange += quadratic.moveAll(deltas);
  }

  private void move(int v, double to, double gradient) {
    double from = set.coefficient[v];
    double delta = to - from;
    lossChange += delta * (quadratic.curvature(v) * delta / 2 - gradient);
    signChanges += from * to <= 0 ? 1 : 0;
    set.coefficient[v] = to;
    quadratic.move(v, delta);
    penalty.moved(v, from, to);
  }

  /** Starts {@link #lossChange} from zero, so that small changes are not lost to rounding. */
  void resetLossChange() {
    lossChange = 0;
  }

  double lossChange() {
    return lossChange;
  }

  double[] coefficients() {
    return Arrays.copyOf(set.coefficient, set.size());
  }
}
