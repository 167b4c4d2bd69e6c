package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.state.WorkingSet;

/**
 * A loss with one vector, expanded to second order in all features around a solution. With the
 * intercept minimised out, that is a least-squares problem which needs no rows.
 */
public final class Expansion {
  private final double[] centre;
  private final double[][] matrix;
  private final double[] covariance;
  private final double variance;

  /** The best intercept is this, less the product of the coefficients with their drags. */
  private final double intercept;

  private final double[] drag;

  /** Takes the datafits that go over the rows. */
  public Expansion(Design design, Datafit.Factory rows, Solution around) {
    int features = design.features();
    centre = dense(around, features);
    WorkingSet set = new WorkingSet(around.intercepts);
    for (int j = 0; j < features; j++) {
      set.add(j, 0, centre[j]);
    }
    Datafit datafit = rows.bind(set);
    double[] means = new double[features];
    Arrays.setAll(means, j -> datafit.columnMean(j + 1));
    set.coefficient[0] -= Vectors.dot(means, centre);
    double loss = datafit.evaluate();
    SquareMatrix hessian = new SquareMatrix();
    hessian.resize(set.size());
    datafit.hessian(0, hessian);

    double[] first = hessian.row(0);
    double step = set.gradient[0] / first[0];
    double[] gradient = new double[features];
    matrix = new double[features][];
    drag = new double[features];
    for (int j = 0; j < features; j++) {
      double regression = first[j + 1] / first[0];
      Vectors.add(hessian.row(j + 1), -regression, first, 0, set.size());
      matrix[j] = Arrays.copyOfRange(hessian.row(j + 1), 1, set.size());
      gradient[j] = set.gradient[j + 1] - first[j + 1] * step;
      drag[j] = regression - means[j];
    }
    intercept = around.intercepts[0] + step + Vectors.dot(drag, centre);
    covariance = gradient.clone();
    Vectors.combine(covariance, centre, matrix, features, features);
    variance =
        2 * loss
            - set.gradient[0] * step
            + Vectors.dot(gradient, centre)
            + Vectors.dot(covariance, centre);
  }

  private static double[] dense(Solution solution, int features) {
    double[] all = new double[features];
    for (int t = 0; t < solution.features.length; t++) {
      all[solution.features[t]] = solution.values[t];
    }
    return all;
  }

  /** Returns its datafits, whose solutions must be {@link #completed}. */
  public Datafit.Factory datafits() {
    return GramDatafit.factory(j -> matrix[j], covariance, 0, variance);
  }

  /** Returns a solution with its intercept. */
  public Solution completed(Solution solution) {
    return solution.withIntercepts(intercept - Vectors.dot(drag, dense(solution, drag.length)));
  }

  /** Returns by how much one of its solutions lowers the deviance of the empty model. */
  public double gain(Solution solution) {
    return Math.max(0, variance - 2 * solution.loss);
  }

  /** Returns the sum of each row's curvature times the squared change of its linear predictor. */
  public double distance(Solution solution) {
    double[] change = dense(solution, centre.length);
    Vectors.add(change, -1, centre, 0, change.length);
    double[] product = new double[change.length];
    Vectors.combine(product, change, matrix, change.length, change.length);
    return Vectors.dot(change, product);
  }
}
