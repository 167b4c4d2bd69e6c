package org.iilasso.internal.penalty;

/**
 * A penalty's second derivatives between its kinks, for steps that move all active members at once.
 */
public interface PenaltyCurvature {
  /** That of a penalty that is straight between its kinks. */
  PenaltyCurvature NONE =
      new PenaltyCurvature() {
        @Override
        public void add(int member, int[] others, int count, double[] out) {}

        @Override
        public double scale() {
          return 0;
        }
      };

  /**
   * Adds the second derivatives, at the present signs, by a member and each of {@code count}
   * others, which may include itself.
   */
  void add(int member, int[] others, int count, double[] out);

  /** Returns a number that changes when the curvature changes for all members. */
  double scale();

  /** Returns a number that changes when the curvature changes for one member. */
  default int piece(int member) {
    return 0;
  }

  /**
   * Returns the next value other than zero, going up or down from {@code from}, at which the
   * formula changes; infinite if there is none.
   */
  default double nextKnot(int member, double from, boolean up) {
    return up ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }
}
