package org.iilasso;

import java.util.List;
import org.iilasso.internal.math.DoubleList;

/**
 * The path over lambda for one alpha, fitted on all rows.
 *
 * @param strength alpha, or a baseline penalty's gamma; 0 for the Lasso
 * @param points the models, by falling lambda
 * @param traces the paths of the most important coefficients, at most 100 an equation
 */
public record Curve(double strength, List<Point> points, List<Trace> traces) {
  /** Copies the lists. */
  public Curve {
    points = List.copyOf(points);
    traces = List.copyOf(traces);
  }

  /**
   * One model on a path.
   *
   * @param lambda its lambda
   * @param loss its cross-validated loss, or NaN without cross-validation
   * @param standardError the standard error of that loss, or NaN
   * @param size the number of attributes that it selects
   */
  public record Point(double lambda, double loss, double standardError, int size) {}

  /**
   * One standardised coefficient along a path.
   *
   * @param equation the index of its equation
   * @param name its feature's name
   * @param values its value at each point
   */
  public record Trace(int equation, String name, List<Double> values) {
    /** Copies the values. */
    public Trace {
      values = DoubleList.copyOf(values);
    }
  }
}
