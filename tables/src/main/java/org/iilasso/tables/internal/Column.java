package org.iilasso.tables.internal;

import org.iilasso.tables.TableColumn;
import org.iilasso.tables.internal.DateText.Order;

/** A column whose type is decided, and which turns its cells into values. */
sealed interface Column permits Column.Numbers, Column.Dates, Labels {
  /** Returns the value of a cell that is not missing in every type of column. */
  double value(Line line, int index);

  /** Numbers, with the unit that their cells carry or none. */
  record Numbers(boolean decimalComma, String unit) implements Column {
    @Override
    public double value(Line line, int index) {
      Numeral numeral = Numeral.of(line.cell(index));
      return numeral == null
          ? Double.NaN
          : numeral.value(decimalComma && !line.isStoredNumber(index));
    }
  }

  /** Dates, as days since 1970-01-01. */
  record Dates(Order order) implements Column {
    @Override
    public double value(Line line, int index) {
      DateText date = DateText.of(line.cell(index));
      return date == null ? Double.NaN : date.days(order);
    }
  }

  /** Returns whether a text that usually means missing is a value of this column. */
  default boolean declares(String cell) {
    return false;
  }

  /** Returns the unit of the cells, which is {@link TableColumn#DATE} for dates, or empty. */
  default String unit() {
    return this instanceof Dates ? TableColumn.DATE : "";
  }
}
