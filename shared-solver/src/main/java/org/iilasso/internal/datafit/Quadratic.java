package org.iilasso.internal.datafit;

/** A quadratic model of the loss over a working set, which follows the moves of its members. */
public interface Quadratic {
  /**
   * Centres the model on the last evaluation, and takes in new members.
   *
   * @param refresh whether to renew the curvature, where keeping the old one is cheaper
   * @param damping added to every member's own curvature, to shorten steps
   */
  void centre(boolean refresh, double damping);

  /** Returns minus the model's derivative by a member. */
  double gradient(int member);

  /** Returns the model's second derivative by a member. */
  double curvature(int member);

  void move(int member, double delta);

  /** Moves all members, and returns the change of the model. */
  default double moveAll(double[] deltas) {
    double change = 0;
    for (int v = 0; v < deltas.length; v++) {
      if (deltas[v] != 0) {
        change += deltas[v] * (curvature(v) * deltas[v] / 2 - gradient(v));
        move(v, deltas[v]);
      }
    }
    return change;
  }
}
