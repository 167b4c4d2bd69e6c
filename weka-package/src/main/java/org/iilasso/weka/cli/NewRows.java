package org.iilasso.weka.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Offset;
import org.iilasso.weka.cli.SavedModel.Input;
import org.iilasso.weka.plot.Captions;
import org.iilasso.weka.table.Table;

/** Compares the rows to be predicted with those that the model was trained on. */
final class NewRows {
  /** A value is far outside the training range once it is beyond it by this share of its width. */
  private static final double MARGIN = 0.5;

  private static final int DIGITS = 6;

  private NewRows() {}

  /** Returns warnings, and refuses a changed unit or an offset that cannot be used. */
  static List<String> check(SavedModel saved, Table table) throws IOException {
    List<String> warnings = new ArrayList<>();
    List<Attribute> columns = saved.columns();
    for (int c = 0; c < columns.size(); c++) {
      Attribute attribute = columns.get(c);
      Input input = saved.inputs().get(c);
      String name = "'" + attribute.name() + "'";
      double[] values = table.data().attributeToDoubleArray(c);
      int[] missing = rows(values, Double::isNaN);
      for (Offset offset : saved.model().offsets()) {
        int[] unusable =
            rows(values, value -> Double.isNaN(value) || (offset.isExposure() && value <= 0));
        if (offset.attribute() == input.attribute() && unusable.length > 0) {
          throw new IOException(
              (offset.isExposure()
                      ? "The exposure " + name + " is missing or not above 0"
                      : "The offset " + name + " is missing")
                  + " in "
                  + places(unusable, table)
                  + ".");
        }
      }
      if (missing.length > 0) {
        warnings.add(
            "Warning: "
                + name
                + " is missing in "
                + places(missing, table)
                + ". The training "
                + (attribute.isNominal() ? "mode" : "mean")
                + " takes its place.");
      }
      if (attribute.isNominal()) {
        int[] unseen = rows(values, value -> value >= attribute.labels().size());
        if (unseen.length > 0) {
          warnings.add(
              "Warning: "
                  + name
                  + " has a label that the model has not seen, such as '"
                  + table.data().get(unseen[0]).stringValue(c)
                  + "', in "
                  + places(unseen, table)
                  + ". It counts as none of the labels in the model's report.");
        }
      } else if (missing.length < values.length) {
        checkUnit(name, input.unit(), table.units().getOrDefault(attribute.name(), ""), warnings);
        double margin = MARGIN * (input.max() - input.min());
        int[] far =
            rows(values, value -> value < input.min() - margin || value > input.max() + margin);
        if (far.length > 0) {
          warnings.add(
              "Warning: "
                  + name
                  + " is far outside its training range of "
                  + shown(input.min(), input)
                  + " to "
                  + shown(input.max(), input)
                  + ", at "
                  + shown(values[far[0]], input)
                  + ", in "
                  + places(far, table)
                  + ".");
        }
      }
    }
    return warnings;
  }

  private static void checkUnit(String name, String trained, String given, List<String> warnings)
      throws IOException {
    if (trained.replaceFirst("(?<=...)s$", "").equals(given.replaceFirst("(?<=...)s$", ""))) {
      return;
    }
    String change =
        name
            + " held "
            + content(trained)
            + " in training, but here it holds "
            + content(given)
            + ".";
    if (trained.equals(Table.DATE)
        || given.equals(Table.DATE)
        || !(trained.isEmpty() || given.isEmpty())) {
      throw new IOException("Column " + change + " Write it as in training.");
    }
    warnings.add("Warning: " + change + " They are taken to be on the same scale.");
  }

  private static String content(String unit) {
    return unit.equals(Table.DATE)
        ? "dates"
        : unit.isEmpty() ? "plain numbers" : "numbers in '" + unit + "'";
  }

  private static String shown(double value, Input input) {
    return input.unit().equals(Table.DATE)
        ? LocalDate.ofEpochDay((long) Math.floor(value)).toString()
        : Captions.number(value, DIGITS);
  }

  private static int[] rows(double[] values, DoublePredicate test) {
    return IntStream.range(0, values.length).filter(r -> test.test(values[r])).toArray();
  }

  private static String places(int[] rows, Table table) {
    String first =
        table.rowNames().isEmpty()
            ? Integer.toString(rows[0] + 1)
            : "'" + table.rowNames().get(rows[0]) + "'";
    return "row " + first + (rows.length > 1 ? " and " + (rows.length - 1) + " more" : "");
  }
}
