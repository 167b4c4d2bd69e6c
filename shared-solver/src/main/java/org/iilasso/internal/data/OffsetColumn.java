package org.iilasso.internal.data;

import java.util.function.Supplier;
import org.iilasso.Offset;
import org.iilasso.Role;
import org.iilasso.Row;
import org.iilasso.internal.text.Text;

/** The content of an {@link Offset}. */
public record OffsetColumn(String name, int attribute, Role role) implements Offset {
  @Override
  public boolean isExposure() {
    return role == Role.EXPOSURE;
  }

  @Override
  public double value(Row row) {
    return of(row.value(attribute), () -> "The row");
  }

  /** Returns what a value adds, or refuses it in the name of its row. */
  double of(double value, Supplier<String> row) {
    if (!Double.isFinite(value) || (isExposure() && value <= 0)) {
      throw new IllegalArgumentException(
          row.get()
              + (Double.isNaN(value) ? " has no value" : " has the value " + value)
              + " for the "
              + role.option().flag()
              + " "
              + Text.quote(name)
              + "; it must be "
              + (isExposure() ? "a number above 0." : "a finite number."));
    }
    return isExposure() ? Math.log(value) : value;
  }
}
