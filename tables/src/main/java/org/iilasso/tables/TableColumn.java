package org.iilasso.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Model;

/**
 * What a column holds, without its values. Keep the columns that a model uses beside the model, so
 * that new rows can be checked against them.
 */
public final class TableColumn {
  /** The unit of a column of dates, whose values are days since 1970-01-01. */
  public static final String DATE = "(date)";

  private final Attribute attribute;
  private final String unit;
  private final double min;
  private final double max;

  private TableColumn(Attribute attribute, String unit, double min, double max) {
    this.attribute = Objects.requireNonNull(attribute, "attribute");
    this.unit = Objects.requireNonNull(unit, "unit");
    this.min = min;
    this.max = max;
  }

  /** Returns a column with a unit, which may be empty, and with an unbounded range. */
  public static TableColumn of(Attribute attribute, String unit) {
    return new TableColumn(attribute, unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns the same column with this range of values. */
  public TableColumn withRange(double min, double max) {
    return new TableColumn(attribute, unit, min, max);
  }

  /**
   * Returns the columns that a prediction reads, in the order of the model's attributes.
   *
   * @param training the columns of the table that the model was fitted to
   * @throws IllegalArgumentException if one of them is not among these
   */
  public static List<TableColumn> usedBy(Model model, List<TableColumn> training) {
    Map<String, TableColumn> byName = new HashMap<>();
    training.forEach(column -> byName.put(column.name(), column));
    return IntStream.of(model.inputs())
        .mapToObj(a -> named(model.attributes().get(a).name(), byName))
        .toList();
  }

  private static TableColumn named(String name, Map<String, TableColumn> byName) {
    TableColumn column = byName.get(name);
    if (column == null) {
      throw new IllegalArgumentException(
          "The model needs the column '" + name + "', which the table lacks.");
    }
    return column;
  }

  /** Returns its name, which no other column of its table has. */
  public String name() {
    return attribute.name();
  }

  /** Returns its name and any labels, as the solver takes them. */
  public Attribute attribute() {
    return attribute;
  }

  /** Returns the unit that its cells carried, or {@link #DATE}, or an empty text. */
  public String unit() {
    return unit;
  }

  /** Returns the least value in the rows that a fit can use, or infinity if they have none. */
  public double min() {
    return min;
  }

  /** Returns the greatest value in those rows, or minus infinity if they have none. */
  public double max() {
    return max;
  }

  @Override
  public String toString() {
    return name();
  }
}
