package org.iilasso.tables.internal;

import static java.util.stream.Collectors.joining;
import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.internal.DateText.Order;
import org.iilasso.tables.internal.Profile.Seen;
import org.jspecify.annotations.Nullable;

/**
 * Decides the decimal mark and the order of dates for a column: by an option, else by the column's
 * own cells, else by the other columns of its file. Where none of them tells, it asks.
 */
final class Conventions {
  private final TableOptions options;
  private final @Nullable Separator separator;
  private final Notes notes;
  private final Precedent precedent;
  private final boolean fileHasPoints;
  private final boolean fileHasCommas;
  private final Set<Order> fileOrders = EnumSet.allOf(Order.class);

  Conventions(
      List<Profile> file, @Nullable Separator separator, TableOptions options, Notes notes) {
    this.options = options;
    this.separator = separator;
    this.notes = notes;
    precedent = Precedent.of(options);
    List<Profile> pure = file.stream().filter(profile -> profile.texts() == 0).toList();
    fileHasPoints = pure.stream().anyMatch(profile -> profile.has(Seen.POINT));
    fileHasCommas = pure.stream().anyMatch(profile -> profile.has(Seen.COMMA));
    pure.forEach(profile -> fileOrders.retainAll(profile.orders()));
  }

  /** Returns whether some columns have no date, and no number that others must help to read. */
  static boolean areSettled(List<Profile> columns) {
    return columns.stream()
        .noneMatch(
            each ->
                each.dates() > 0
                    || each.has(Seen.COMMA)
                    || each.has(Seen.LONE_COMMA)
                    || (each.has(Seen.LONE_POINT) && !each.has(Seen.POINT)));
  }

  boolean hasDecimalComma(String name, Profile column) throws IOException {
    if (column.has(Seen.POINT) && column.has(Seen.COMMA)) {
      throw new IOException(
          "Column "
              + quote(name)
              + " has two decimal marks: "
              + column.example(Seen.POINT).describe()
              + " and "
              + column.example(Seen.COMMA).describe()
              + ". Write them alike, or read the column as labels with "
              + Phrases.option(TableOption.NOMINAL, name)
              + ".");
    }
    boolean comma =
        options.has(TableOption.DECIMAL_MARK) ? given(name, column) : inferred(name, column);
    Seen grouped = comma ? Seen.LONE_POINT : Seen.LONE_COMMA;
    if (column.has(grouped)) {
      String example = quote(column.example(grouped).cell());
      notes.about(
          "grouped " + comma,
          name,
          names ->
              "The "
                  + (comma ? "point" : "comma")
                  + " separates thousands in "
                  + names
                  + ", as in "
                  + example
                  + ".");
    }
    if (comma && (column.has(Seen.COMMA) || column.has(Seen.LONE_COMMA))) {
      notes.about(
          "decimal comma", name, names -> "The comma is the decimal mark in " + names + ".");
    }
    return comma;
  }

  private boolean given(String name, Profile column) throws IOException {
    boolean comma = options.get(TableOption.DECIMAL_MARK).equals("comma");
    Seen contrary = comma ? Seen.POINT : Seen.COMMA;
    if (column.has(contrary)) {
      throw new IOException(
          "Column "
              + quote(name)
              + " has "
              + column.example(contrary).describe()
              + ", which is no number under -decimal-mark "
              + options.get(TableOption.DECIMAL_MARK)
              + ".");
    }
    return comma;
  }

  private boolean inferred(String name, Profile column) throws IOException {
    boolean lonePoint = column.has(Seen.LONE_POINT);
    boolean loneComma = column.has(Seen.LONE_COMMA);
    if (column.has(Seen.POINT) || column.has(Seen.COMMA) || !(lonePoint || loneComma)) {
      return column.has(Seen.COMMA);
    }
    boolean commaSeparated = separator == Separator.COMMA;
    // Whoever separates cells with commas rarely separates thousands with points.
    if (fileHasPoints != fileHasCommas && !(fileHasCommas && lonePoint && commaSeparated)) {
      return fileHasCommas;
    }
    if (!precedent.option(TableOption.DECIMAL_MARK).isEmpty()) {
      return asInTraining(TableOption.DECIMAL_MARK).equals("comma");
    }
    // Numbers such as 987 beside 2,247 show whole numbers whose thousands are grouped.
    boolean looksGrouped = column.has(Seen.HUNDREDS) && !column.has(Seen.UNGROUPED);
    boolean point =
        lonePoint
            ? !loneComma && (commaSeparated || (!looksGrouped && separator != Separator.SEMICOLON))
            : looksGrouped || (commaSeparated && !column.has(Seen.UNGROUPED));
    if (point && !fileHasCommas) {
      return false;
    }
    throw new IOException(
        "Column "
            + quote(name)
            + " has "
            + column.example(lonePoint ? Seen.LONE_POINT : Seen.LONE_COMMA).describe()
            + ", where the "
            + (lonePoint ? "point" : "comma")
            + " may be a decimal mark or may separate thousands. Add -decimal-mark point or"
            + " -decimal-mark comma.");
  }

  /** Returns the value that an option had in training, for a file that does not settle it. */
  private String asInTraining(TableOption option) {
    notes.add(precedent.note(option));
    return precedent.option(option);
  }

  Order dateOrder(String name, Profile column) throws IOException {
    Set<Order> orders = EnumSet.noneOf(Order.class);
    orders.addAll(column.orders());
    String given = options.get(TableOption.DATE_ORDER);
    if (!given.isEmpty()) {
      orders.retainAll(Set.of(Order.valueOf(given.toUpperCase(Locale.ROOT))));
    } else if (fileOrders.size() == 1 && orders.containsAll(fileOrders)) {
      orders.retainAll(fileOrders);
    }
    if (orders.isEmpty()) {
      throw new IOException(
          "The dates in column "
              + quote(name)
              + ", such as "
              + column.example(Seen.DATE).describe()
              + ", do not all have "
              + (given.isEmpty() ? "day and month in the same order" : "the order " + given)
              + ". Write them as 2024-01-31.");
    }
    if (orders.size() > 1 && column.has(Seen.AMBIGUOUS_DATE)) {
      if (orders.stream()
          .anyMatch(
              order -> order.name().equalsIgnoreCase(precedent.option(TableOption.DATE_ORDER)))) {
        return Order.valueOf(asInTraining(TableOption.DATE_ORDER).toUpperCase(Locale.ROOT));
      }
      throw new IOException(
          "Column "
              + quote(name)
              + " has the date "
              + column.example(Seen.AMBIGUOUS_DATE).describe()
              + ", which can be read in more than one order. Add "
              + orders.stream()
                  .map(order -> "-date-order " + order.name().toLowerCase(Locale.ROOT))
                  .collect(joining(" or "))
              + ".");
    }
    return orders.iterator().next();
  }
}
