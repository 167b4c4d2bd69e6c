package org.iilasso;

import org.iilasso.internal.math.DoubleList;
import java.util.List;

/**
 * The correlations among the selected features of one equation, or among its 40 most important.
 *
 * @param names the features, by falling importance
 * @param values their signed correlations, row after row
 * @param selected how many features the equation has in all
 */
public record CorrelationMap(List<String> names, List<Double> values, int selected) {
  /** Copies the lists. */
  public CorrelationMap {
    names = List.copyOf(names);
    values = DoubleList.copyOf(values);
  }

  /** Returns the correlation of two features. */
  public double value(int row, int column) { return values.get(row * names.size() + column); }
}
