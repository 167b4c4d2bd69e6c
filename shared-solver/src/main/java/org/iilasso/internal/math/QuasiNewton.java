package org.iilasso.internal.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Newton steps from an inverse Hessian that is corrected by the gradients met on the way, with the
 * two-loop recursion of Nocedal (Mathematics of Computation, 1980).
 */
public final class QuasiNewton {
  /** A move between two points, the rise of the gradient along it, and their product. */
  private static final class Secant {
    final double[] move;
    final double[] rise;
    final double product;

    Secant(double[] move, double[] rise) {
      this.move = move;
      this.rise = rise;
      product = Vectors.dot(move, rise);
    }
  }

  private final UnaryOperator<double[]> inverse;
  private final List<Secant> secants = new ArrayList<>();
  private double[] lastPoint = new double[0];
  private double[] lastPull = new double[0];

  /** Takes the product with the first inverse, which may overwrite its argument. */
  public QuasiNewton(UnaryOperator<double[]> inverse) {
    this.inverse = inverse;
  }

  /**
   * Returns the step from the next point of a descent.
   *
   * @param pull minus the gradient there
   */
  public double[] step(double[] point, double[] pull) {
    learn(point, pull);
    double[] step = pull.clone();
    double[] along = new double[secants.size()];
    for (int k = along.length - 1; k >= 0; k--) {
      Secant secant = secants.get(k);
      along[k] = Vectors.dot(secant.move, step) / secant.product;
      Vectors.add(step, -along[k], secant.rise, 0, step.length);
    }
    step = inverse.apply(step);
    for (int k = 0; k < along.length; k++) {
      Secant secant = secants.get(k);
      double excess = Vectors.dot(secant.rise, step) / secant.product;
      Vectors.add(step, along[k] - excess, secant.move, 0, step.length);
    }
    return step;
  }

  private void learn(double[] point, double[] pull) {
    if (lastPoint.length > 0) {
      double[] move = point.clone();
      Vectors.add(move, -1, lastPoint, 0, move.length);
      double[] rise = lastPull;
      Vectors.add(rise, -1, pull, 0, rise.length);
      Secant secant = new Secant(move, rise);
      // Only rounding can hide the curvature of a convex function.
      if (secant.product > 0) {
        secants.add(secant);
      }
    }
    lastPoint = point.clone();
    lastPull = pull.clone();
  }
}
