package org.iilasso;

import java.util.List;
import org.iilasso.internal.math.DoubleList;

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
  public double value(int row, int column) {
    return values.get(row * names.size() + column);
  }
}
