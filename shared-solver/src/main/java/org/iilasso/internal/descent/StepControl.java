package org.iilasso.internal.descent;

/**
 * Decides, from how the last proximal Newton step went, how the next is taken: its damping (after
 * Levenberg and Marquardt), whether it needs fresh curvature, and whether a chord step will do.
 */
final class StepControl {
  /** Settling gives up after this many steps in a row that rounding leaves without progress. */
  private static final int STALLS = 5;

  /** A step makes progress if it takes the violation below this share. */
  private static final double PROGRESS = 0.9;

  /** Damping grows by this factor after a failure, and falls twice as fast after a success. */
  private static final double DAMPING_GROWTH = 4;

  /**
   * As multiples of the violation: less damping than this has no effect, and more stops all motion.
   */
  private static final double LEAST_DAMPING = 1e-3;

  private static final double MOST_DAMPING = 1e20;

  /**
   * Signs are steady once members at zero violate by less than this share of the whole violation.
   */
  private static final double ENTERING_SHARE = 0.1;

  /**
   * How far the members are from stationarity.
   *
   * @param entering the part of that among the members that are zero
   */
  record Violation(double largest, double entering) {}

  private final double tolerance;
  private double violation;
  private double least;
  private double damping;
  private boolean steady;
  private int stalls;

  StepControl(double tolerance, double violation) {
    this.tolerance = tolerance;
    this.violation = violation;
    least = violation;
  }

  double violation() {
    return violation;
  }

  boolean goesOn() {
    return violation > tolerance && stalls < STALLS;
  }

  double damping() {
    return damping;
  }

  /** Returns whether no member is about to enter, so that the last factor may serve again. */
  boolean isSteady() {
    return steady;
  }

  /** Returns how exactly to minimise the quadratic model: roughly, unless it is the loss itself. */
  double precision(boolean modelIsExact) {
    return Math.min(
        0.1 * violation, Math.max(0.3 * tolerance, modelIsExact ? 0 : 0.03 * violation));
  }

  /** Notes a step that raised the objective. Only if its curvature was fresh was it too long. */
  void failed(boolean wasFresh) {
    damping = wasFresh ? Math.max(DAMPING_GROWTH * damping, violation) : damping;
    steady = false;
    stalls += damping > MOST_DAMPING * violation ? 1 : 0;
  }

  /** Notes a step that was kept, and returns the factor by which it changed the violation. */
  double succeeded(Violation now, boolean objectiveFell) {
    double rate = now.largest / violation;
    violation = now.largest;
    steady = rate < PROGRESS && now.entering <= Math.max(tolerance, ENTERING_SHARE * violation);
    damping = damping > LEAST_DAMPING * violation ? damping / (2 * DAMPING_GROWTH) : 0;
    stalls = violation < PROGRESS * least || objectiveFell ? 0 : stalls + 1;
    least = Math.min(least, violation);
    return rate;
  }
}
