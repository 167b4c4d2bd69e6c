package org.iilasso.internal.family;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.iilasso.Attribute;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.iilasso.internal.text.Text;

/** The content of {@link Survival.Strata}. */
public record StrataValue(
    Attribute column, int attribute, List<Double> values, List<Survival> curves)
    implements Survival.Strata {
  @Override
  public Survival of(Row row) {
    double value = row.value(attribute) + 0.0;
    int at = Collections.binarySearch(values, value);
    if (at >= 0) {
      return curves.get(at);
    }
    String name = Text.quote(column.name());
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(
          "The row has no value for the strata " + name + ", which a prediction needs.");
    }
    boolean hasLabel = value >= 0 && value < column.labels().size();
    throw new IllegalArgumentException(
        "The row has "
            + (hasLabel
                ? Text.quote(column.labels().get((int) value))
                : column.isNominal() ? "a label" : Text.brief(value, 15))
            + " for the strata "
            + name
            + ". No training row had it, so it has no baseline hazard.");
  }

  /** Returns the same strata with a change to the curves of each. */
  StrataValue with(UnaryOperator<Survival> change) {
    return new StrataValue(column, attribute, values, curves.stream().map(change).toList());
  }
}
